import { hashPassword } from "../auth/passwords";
import type { Context } from "./context";

const hashOf = async (password?: string): Promise<string | undefined> => password && hashPassword(password);

export function accountRoutes({ serve, store: { users, groups } }: Context): void {
  serve("GET /api/v1/users", async ({ caller }) => ({ users: await users.list(caller.site) }));

  serve("POST /api/v1/users", async ({ caller, body: { username, password, role } }) => {
    const passwordHash = (await hashOf(password)) ?? null;
    const { id } = await users.add({ site: caller.site, username, role, passwordHash }, caller);
    return users.get(caller.site, id);
  });

  serve("PATCH /api/v1/users/:id", async ({ caller, params: { id }, body: { password, ...patch } }) =>
    users.update(caller, id, { ...patch, passwordHash: await hashOf(password) }),
  );

  serve("GET /api/v1/groups", async ({ caller }) => ({ groups: await groups.list(caller.site) }));

  serve("POST /api/v1/groups", ({ caller, body }) => groups.create(caller, body));

  serve("PATCH /api/v1/groups/:id", ({ caller, params: { id }, body }) => groups.update(caller, id, body));

  serve("DELETE /api/v1/groups/:id", ({ caller, params: { id } }) => groups.remove(caller, id));

  serve("GET /api/v1/directory", async ({ caller: { site } }) => ({
    users: (await users.list(site)).map(({ id, username, disabled }) => ({ id, username, disabled })),
    groups: (await groups.list(site)).map(({ id, name, provider }) => ({ id, name, provider })),
  }));
}
