import { z } from "zod";

type Schema = z.core.$ZodType;

const PLAIN = new Set(["string", "number", "boolean", "null"]);

function comment(text: string | undefined, indent: string): string {
  return text ? `${indent}/** ${text}. */\n` : "";
}

/** Writes TypeScript for schemas, by name where one has a name. */
class Printer {
  /** A schema shares its definition with the copies that `describe` makes of it. */
  private readonly names = new Map<object, string>();

  constructor(private readonly named: Record<string, z.ZodType>) {
    for (const [name, schema] of Object.entries(named)) this.names.set(schema.def, name);
  }

  declarations(): string {
    return Object.entries(this.named)
      .map(
        ([name, schema]) =>
          `${comment(schema.description, "")}export type ${name} = ${this.spell(schema, "")};\n`,
      )
      .join("");
  }

  private refer(schema: Schema, indent: string): string {
    return this.names.get(schema._zod.def) ?? this.spell(schema, indent);
  }

  private spell(schema: Schema, indent: string): string {
    const refer = (inner: Schema): string => this.refer(inner, indent);
    const { type } = schema._zod.def;
    if (PLAIN.has(type)) return type;
    if (schema instanceof z.ZodObject) return this.object(schema, indent);
    if (schema instanceof z.ZodArray) return `Array<${refer(schema.element)}>`;
    if (schema instanceof z.ZodRecord) return `Record<${refer(schema.keyType)}, ${refer(schema.valueType)}>`;
    if (schema instanceof z.ZodUnion) return schema.options.map(refer).join(" | ");
    if (schema instanceof z.ZodNullable) return `${refer(schema.unwrap())} | null`;
    // `partial` wraps a member that was optional already.
    if (schema instanceof z.ZodOptional) return refer(schema.unwrap());
    if (schema instanceof z.ZodPipe) return refer(schema.out);
    if (schema instanceof z.ZodEnum || schema instanceof z.ZodLiteral) {
      return Array.from(schema._zod.values, (value) => JSON.stringify(value)).join(" | ");
    }
    throw new Error(
      `There is no TypeScript yet for a schema of the kind "${type}". Add it to schema-types.ts.`,
    );
  }

  private object({ shape }: z.ZodObject, indent: string): string {
    const inner = `${indent}  `;
    const members = Object.entries<z.ZodType>(shape).map(([name, member]) => {
      const optional = member instanceof z.ZodOptional || member instanceof z.ZodDefault;
      const content: Schema = optional ? member.unwrap() : member;
      const about = member.description ?? z.globalRegistry.get(content)?.description;
      return `${comment(about, inner)}${inner}${name}${optional ? "?" : ""}: ${this.refer(content, inner)};\n`;
    });
    return `{\n${members.join("")}${indent}}`;
  }
}

/** Declarations of the types that zod infers from these schemas, with their descriptions, that need no zod. */
export function printSchemaTypes(schemas: Record<string, z.ZodType>): string {
  return new Printer(schemas).declarations();
}
