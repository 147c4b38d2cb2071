import type { Role } from "@trexkit/contract";
import { type Command, Option } from "commander";
import { examples, type StoreFlags, withStoreFlags } from "../../options";

export interface AddUserFlags extends StoreFlags {
  admin?: boolean;
  role: Role;
  site: string;
}

export function register(program: Command): void {
  const example = examples("trexkit user add ana --admin --password-stdin < password.txt");
  const user = program.command("user").description("manage who can sign in").addHelpText("after", example);
  withStoreFlags(user.command("add"))
    .description("add a user who signs in with a password")
    .argument("<name>", "the user's name")
    .requiredOption("--password-stdin", "read the password from standard input, or ask for it at a terminal")
    .addOption(
      new Option("--role <role>", "an author creates datasets; a member has only the rights that are granted")
        .choices(["admin", "author", "member"] satisfies Role[])
        .default("member"),
    )
    .addOption(new Option("--admin", "short for --role admin").conflicts("role"))
    .option("--site <site>", "the user's site", "default")
    .addHelpText("after", example)
    .action(async (name: string, flags: AddUserFlags) => (await import("./run")).addUser(name, flags));
}
