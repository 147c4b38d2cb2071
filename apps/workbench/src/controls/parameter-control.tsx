import { coerce, labeller, type ParameterZone, type Value } from "@trexkit/host";
import type { ReactElement } from "react";
import { useWorkbench } from "../state/store";
import { ValueInput } from "./value-input";

export function ParameterControl({ zone }: { zone: ParameterZone }): ReactElement {
  const { host, environment } = useWorkbench();
  const parameter = host.session.parameter(zone.parameter);
  const { name, type, value, range } = parameter;
  const label = labeller(parameter, environment.locale);
  const change = (input: Value): void => host.session.setParameter(name, input);
  const list = parameter.list ?? (type === "bool" ? [true, false] : undefined);

  function input(): ReactElement {
    if (list) {
      return (
        <select aria-label={name} value={String(value)} onChange={(event) => change(event.target.value)}>
          {list
            .map((each) => coerce(each, type) ?? null)
            .map((each) => (
              <option key={String(each)} value={String(each)}>
                {label(each)}
              </option>
            ))}
        </select>
      );
    }
    if (typeof range?.min !== "number" || typeof range.max !== "number") {
      return <ValueInput label={name} type={type} value={value} onCommit={change} />;
    }
    return (
      <>
        <input
          type="range"
          aria-label={name}
          aria-valuetext={label(value)}
          min={range.min}
          max={range.max}
          step={range.step ?? (type === "int" ? 1 : "any")}
          value={Number(value)}
          onChange={(event) => change(event.target.value)}
        />
        <span className="reading">{label(value)}</span>
      </>
    );
  }

  return (
    <div className="control">
      <span className="control-title">{name}</span>
      <div className="control-row">{input()}</div>
    </div>
  );
}
