import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { promisify } from "node:util";
import { FileError } from "../common/errors";

const PROGRAM = process.platform === "win32" ? "hyperd.exe" : "hyperd";
const HOW_TO_GET =
  'Install Tableau\'s Hyper API ("pip install tableauhyperapi"), or unpack one of its downloads and give the path of its hyperd in HYPERD_PATH or the hyperdPath setting.';
// Finds the package without running it, and never looks in the current folder.
const FIND_PACKAGE =
  "import sys; sys.path = [p for p in sys.path if p]; import importlib.util as u; print(u.find_spec('tableauhyperapi').submodule_search_locations[0])";

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The program itself, its folder, or the top folder of a Hyper API. */
function programAt(path: string): string | undefined {
  const inside = ["", "hyper", "bin/hyper", "lib/hyper"].map((folder) => join(path, folder, PROGRAM));
  return [path, ...inside].map((candidate) => resolve(candidate)).find(isFile);
}

async function inPython(env: NodeJS.ProcessEnv): Promise<string | undefined> {
  for (const python of ["python3", "python"]) {
    const found = await promisify(execFile)(python, ["-c", FIND_PACKAGE], {
      env,
      timeout: 20_000,
      windowsHide: true,
    }).catch(() => undefined);
    if (found) return programAt(found.stdout.trim());
  }
  return undefined;
}

/** The user's own hyperd: from the setting, HYPERD_PATH, the PATH, or Python's Hyper API. */
export async function findHyperd(setting?: string, env: NodeJS.ProcessEnv = process.env): Promise<string> {
  const named = setting ?? env.HYPERD_PATH;
  const onPath = (env.PATH ?? "")
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, PROGRAM));
  const found = named ? programAt(named) : (onPath.find(isFile) ?? (await inPython(env)));
  if (found) return found;
  const cause = named
    ? `There is no hyperd at ${named}, which ${setting ? "hyperdPath" : "HYPERD_PATH"} names.`
    : "A .hyper file is written by Tableau's program hyperd, and none was found.";
  throw new FileError("ERR_NO_HYPERD", `${cause} ${HOW_TO_GET}`);
}
