import { Loading } from "@trexkit/ui";
import { FailureNotice } from "@trexkit/write-back-ui";
import { type ReactElement, type ReactNode, useCallback, useEffect, useRef, useState } from "react";
import { ask, failureText, type Request } from "../common/server";

export interface Load<T> {
  value?: T;
  failure?: string;
  /** Never rejects. */
  reload(): Promise<void>;
}

/** Asks again whenever `request` is another function. The last answer stays meanwhile, and with it the focus. */
export function useLoad<T>(request: Request<T>): Load<T> {
  const [answer, setAnswer] = useState<Omit<Load<T>, "reload">>({});
  const newest = useRef(0);
  const reload = useCallback(async (): Promise<void> => {
    const turn = ++newest.current;
    try {
      const value = await ask(request);
      if (turn === newest.current) setAnswer({ value });
    } catch (error) {
      if (turn === newest.current) setAnswer(({ value }) => ({ value, failure: failureText(error) }));
    }
  }, [request]);
  useEffect(() => void reload(), [reload]);
  return { ...answer, reload };
}

export function Failure({ text, onRetry }: { text: string; onRetry(): void }): ReactElement {
  return <FailureNotice explanation={{ title: text, remedy: "retry" }} onRetry={onRetry} />;
}

export function Loaded<T>({
  load,
  children,
}: {
  load: Load<T>;
  children(value: T): ReactNode;
}): ReactElement {
  const { value, failure, reload } = load;
  return (
    <>
      {failure && <Failure text={failure} onRetry={reload} />}
      {value === undefined ? !failure && <Loading /> : children(value)}
    </>
  );
}
