import { type DataType, messageOf, type Parameter } from "@trexkit/host";
import { type FormEvent, type ReactElement, useState } from "react";
import { ParameterControl } from "../controls/parameter-control";
import { useWorkbench } from "../state/store";

const TYPES: Record<DataType, string> = {
  string: "Text",
  int: "Whole number",
  float: "Number",
  bool: "True or false",
  date: "Date",
  "date-time": "Date and time",
};

function NewParameter(): ReactElement {
  const { session } = useWorkbench((state) => state.host);
  const [problem, setProblem] = useState<string>();

  function add(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const text = (name: string): string => String(form.get(name)).trim();
    const values = text("values")
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
    const parameter: Parameter = {
      name: text("name"),
      type: text("type") as DataType,
      value: values[0] ?? "",
      list: values.length > 1 ? [...new Set(values)] : undefined,
    };
    try {
      session.addParameter(parameter);
      event.currentTarget.reset();
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  return (
    <details>
      <summary>New parameter</summary>
      <form onSubmit={add}>
        <label>
          Name <input name="name" required />
        </label>
        <label>
          Type
          <select name="type">
            {Object.entries(TYPES).map(([type, label]) => (
              <option key={type} value={type}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <label>
          Value, or a list with one on each line <textarea name="values" rows={2} />
        </label>
        {problem && <p role="alert">{problem}</p>}
        <button type="submit" className="plain-button">
          Add parameter
        </button>
      </form>
    </details>
  );
}

export function ParametersCard(): ReactElement {
  const { parameters } = useWorkbench().host.session;
  return (
    <section aria-label="Parameters">
      <h2>Parameters</h2>
      {parameters.map(({ name }) => (
        <ParameterControl
          key={name}
          zone={{ type: "parameter", parameter: name, x: 0, y: 0, width: 0, height: 0 }}
        />
      ))}
      <NewParameter />
    </section>
  );
}
