import { messageOf } from "@trexkit/host";
import { Component, type ReactNode } from "react";

interface Props {
  /** A failed zone is tried again when this changes. */
  revision: number;
  children: ReactNode;
}

interface State {
  revision?: number;
  problem?: string;
}

/** A zone that cannot be drawn says why, and leaves the rest of the dashboard working. */
export class ZoneBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { problem: messageOf(error) };
  }

  static getDerivedStateFromProps({ revision }: Props, state: State): State | null {
    return revision === state.revision ? null : { revision, problem: undefined };
  }

  override render(): ReactNode {
    if (this.state.problem === undefined) return this.props.children;
    return (
      <p className="card zone-message" role="alert">
        {this.state.problem}
      </p>
    );
  }
}
