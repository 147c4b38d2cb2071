export { serveFolder } from "./http/folder";
export { serveConsole } from "./routes/console";
export { createServer, listen, type ServerOptions } from "./server";
