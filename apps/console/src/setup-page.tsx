import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { ReaderSql, SetupInfo } from "@trexkit/contract";
import { Button, Notice, Section, TextField } from "@trexkit/ui";
import { type FormEvent, type ReactElement, useCallback, useState } from "react";
import { Copyable } from "./parts/copy";
import { Loaded, useLoad } from "./parts/load";
import { Page } from "./parts/page";

const DATABASES = { postgres: "PostgreSQL", mysql: "MySQL or MariaDB", mssql: "SQL Server" };

function Extensions({ baseUrl, extensions }: SetupInfo): ReactElement {
  const { protocol, hostname } = new URL(baseUrl);
  return (
    <Section title="Extensions and the safe list">
      {protocol !== "https:" && (
        <Notice tone="warning">
          {hostname === "localhost"
            ? "These addresses work only in Tableau on this machine."
            : "Tableau loads extensions only over HTTPS or from localhost."}{" "}
          For others to use them, serve Trexkit over HTTPS and start it with <code>--public-url</code>.
        </Notice>
      )}
      <p>
        Authors open a .trex file as a local extension. On Tableau Server or Cloud, first add the extension’s
        URL to the safe list under Settings, Extensions. None needs full data access.
      </p>
      <ul className="con-extensions">
        {extensions.map(({ app, name, description, url, standalone }) => (
          <li key={app}>
            <img src={`../extensions/${app}/icon.png`} alt="" width="40" height="40" />
            <div>
              <h3>{name}</h3>
              <p className="tk-hint">{description}</p>
              <Copyable label={`URL of ${name}`} text={url} />
            </div>
            <div className="con-downloads">
              <a
                className="tk-button"
                href={`../manifests/${app}.trex`}
                aria-label={`Download .trex: ${name}`}
              >
                Download .trex
              </a>
              {standalone && (
                <a href={`../extensions/${app}/${app}.zip`} aria-label={`.zip for a static host: ${name}`}>
                  .zip for a static host
                </a>
              )}
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
}

function Reader({ reader, onRename }: { reader: ReaderSql; onRename(account: string): void }): ReactElement {
  const [account, setAccount] = useState(reader.account);
  if (reader.kind === "sqlite") {
    return (
      <p>
        This server keeps its data in SQLite, which has no accounts, and whose file also holds the hashes of
        passwords and tokens. Give Tableau a .hyper or CSV file instead, which a dataset’s action keeps
        current. For a live connection, run Trexkit on PostgreSQL, MySQL or SQL Server.
      </p>
    );
  }
  function rename(event: FormEvent): void {
    event.preventDefault();
    onRename(account.trim());
  }
  return (
    <>
      <p>
        Run this as an administrator of {DATABASES[reader.kind]}. The account can then read every record of
        this site’s datasets, whatever rights Trexkit gives, and nothing else of Trexkit’s. In Tableau,
        connect to the view <code>TABLE_current</code>, or to the table for all versions.
      </p>
      <form className="con-toolbar" onSubmit={rename}>
        <TextField label="Account" value={account} onChange={setAccount} />
        <Button type="submit">Rewrite the SQL</Button>
      </form>
      <h3>Once</h3>
      <Copyable label="SQL that creates the account" text={reader.create.join("\n")} />
      <p className="tk-hint">The password is random, and Trexkit does not keep it.</p>
      <h3>Now, and after each new dataset</h3>
      <Copyable
        label="SQL that grants reading"
        text={reader.grant.join("\n") || "-- There are no datasets yet."}
      />
    </>
  );
}

export function SetupPage(): ReactElement {
  const [account, setAccount] = useState<string>();
  const load = useLoad(useCallback(({ reports }: WriteBackClient) => reports.setup(account), [account]));
  const info = load.value;
  return (
    <Page title="Set-up" intro="What Tableau needs to load the extensions and to read what people enter.">
      <div className="con-prose">
        {info && <Extensions {...info} />}
        <Section title="Tableau’s read-only account">
          <Loaded load={load}>{({ reader }) => <Reader reader={reader} onRename={setAccount} />}</Loaded>
        </Section>
      </div>
    </Page>
  );
}
