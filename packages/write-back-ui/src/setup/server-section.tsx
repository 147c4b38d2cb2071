import { OWN_SERVER, readServerUrl } from "@trexkit/editing";
import { Button, Section, TextField } from "@trexkit/ui";
import { type ReactElement, useState } from "react";
import { Account, SignIn } from "../sign-in";
import type { Setup } from "./use-setup";

export function ServerSection({ setup }: { setup: Setup }): ReactElement {
  const { address, setAddress, connection } = setup;
  const [server, setServer] = useState(address.server);
  const [site, setSite] = useState(address.site);
  const [error, setError] = useState<string>();

  function connect(): void {
    const url = server.trim() === "" ? "" : readServerUrl(server);
    setError(url === undefined ? "Enter a full address, such as https://trexkit.example.com." : undefined);
    if (url !== undefined) setAddress({ server: url, site: site.trim() || OWN_SERVER.site });
  }

  return (
    <Section title="Server">
      <Account connection={connection} prefix="Signed in as " />
      <SignIn connection={connection} />
      <details>
        <summary>
          Server {connection.host}, site {address.site}
        </summary>
        <div className="tk-stack">
          <div className="tk-grid">
            <TextField
              label="Server URL"
              hint="Empty means the server that hosts this extension."
              value={server}
              onChange={setServer}
              error={error}
            />
            <TextField label="Site" value={site} onChange={setSite} />
          </div>
          <div className="tk-actions">
            <Button onClick={connect}>Connect</Button>
          </div>
        </div>
      </details>
    </Section>
  );
}
