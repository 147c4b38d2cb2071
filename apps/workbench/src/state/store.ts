import { type Dashboard, type Environment, type Host, writeEnvironment } from "@trexkit/host";
import type { Manifest } from "@trexkit/manifest";
import { create } from "zustand";
import { type Address, type Panel, readAddress, writeAddress } from "./address";

interface State {
  host: Host;
  dashboard: Dashboard;
  environment: Environment;
  panels: Panel[];
  /** Those that have loaded, by the name of their zone or sheet. */
  manifests: ReadonlyMap<string, Manifest>;
  /** The host changes in place; this rises each time, so that the page draws again. */
  revision: number;
}

/** Empty until `attach`, which runs before anything is drawn. */
export const useWorkbench = create<State>()(() => ({}) as State);

export function attach(host: Host, address: Address): void {
  const { dashboards } = host.session.workbook;
  const dashboard = dashboards.find(({ name }) => name === address.dashboard) ?? dashboards[0];
  useWorkbench.setState({
    host,
    dashboard,
    environment: host.environment,
    panels: address.panels,
    manifests: new Map(),
    revision: 0,
  });
  const redraw = (): void => useWorkbench.setState(({ revision }) => ({ revision: revision + 1 }));
  host.subscribe(redraw);
  host.session.subscribe(redraw);
}

export function showDashboard(dashboard: Dashboard): void {
  writeAddress({ dashboard: dashboard.name });
  useWorkbench.setState({ dashboard });
}

export function changeEnvironment(change: Partial<Environment>): void {
  const { host } = useWorkbench.getState();
  writeAddress(writeEnvironment(change));
  host.environment = readAddress().environment;
  useWorkbench.setState({ environment: host.environment });
}

export function togglePanel(panel: Panel): void {
  const open = useWorkbench.getState().panels;
  const panels = open.includes(panel) ? open.filter((each) => each !== panel) : [...open, panel];
  writeAddress({ panels: panels.join() });
  useWorkbench.setState({ panels });
}

export function rememberManifest(name: string, manifest: Manifest): void {
  useWorkbench.setState(({ manifests }) => ({ manifests: new Map(manifests).set(name, manifest) }));
}
