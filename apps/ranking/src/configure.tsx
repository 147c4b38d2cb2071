import "@trexkit/write-back-ui/styles.css";
import { currentReference, findField, hasGone, saveSettings } from "@trexkit/api-client/tableau";
import type { Dataset, Field, FieldDefinition } from "@trexkit/contract";
import {
  Button,
  DialogFrame,
  FieldChoices,
  FieldSelect,
  fieldKey,
  Notice,
  type Option,
  Section,
  Select,
  TextField,
} from "@trexkit/ui";
import {
  DatasetPicker,
  dimensionsOf,
  goneText,
  KEY_TYPES,
  mountSetupDialog,
  RefreshPicker,
  ServerSection,
  type SetupDefaults,
  SharingSection,
  SheetPicker,
  useSetup,
} from "@trexkit/write-back-ui/setup";
import { type ReactElement, useState } from "react";
import { ITEM_LIMIT, type RankingSettings, type StartOrder, settingsFormat } from "./settings";

const LABEL: FieldDefinition = { name: "Label", type: "text" };
const DEFAULTS: SetupDefaults = { mode: "one-per-user", fields: [LABEL] };
const ORDERS: Option<StartOrder>[] = [
  { value: "natural", label: "Natural order (A to Z, January to December)" },
  { value: "data", label: "The order of the sheet's data" },
  { value: "reversed", label: "The reverse of the sheet's data" },
];

function readCount(text: string, least: number): number | undefined {
  const count = /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN;
  return count >= least && count <= ITEM_LIMIT ? count : undefined;
}

function Configure({ saved }: { saved?: RankingSettings }): ReactElement {
  const setup = useSetup(saved, DEFAULTS);
  const columns = setup.columns.status === "ok" ? setup.columns.value : [];
  const [question, setQuestion] = useState(saved?.question ?? "");
  const [chosenItem, setItem] = useState(saved?.item);
  const [shown, setShown] = useState(saved?.columns ?? []);
  const [leastText, setLeast] = useState(String(saved?.least ?? 2));
  const [mostText, setMost] = useState(String(saved?.most ?? 10));
  const [startOrder, setStartOrder] = useState(saved?.startOrder ?? "natural");

  const item = chosenItem ?? dimensionsOf(columns)[0];
  const least = readCount(leastText, 1);
  const most = readCount(mostText, least ?? 1);

  const isOtherItem =
    saved !== undefined &&
    chosenItem !== undefined &&
    fieldKey(currentReference(columns, chosenItem)) !== fieldKey(currentReference(columns, saved.item));

  function storedFields({ fields }: Dataset): { itemField?: Field; labelField?: Field } {
    const find = (id: string | undefined, name: string): Field | undefined =>
      fields.find((field) => field.id === id) ?? fields.find((field) => field.name === name);
    return { itemField: find(saved?.itemFieldId, "Item"), labelField: find(saved?.labelFieldId, "Label") };
  }

  function suits(dataset: Dataset): boolean {
    const { itemField, labelField } = storedFields(dataset);
    return (
      dataset.keys.length === 1 && dataset.keys[0]?.type === "integer" && Boolean(itemField && labelField)
    );
  }

  async function save(): Promise<string | undefined> {
    if (!item || hasGone(columns, item)) return "Choose the field whose values are ranked.";
    if (least === undefined || most === undefined) return "Correct the least and most items.";
    const itemColumn = findField(columns, item);
    const type = KEY_TYPES[itemColumn?.type ?? "string"];
    const committed = await setup.commit({
      keys: [{ name: "Rank", type: "integer" }],
      fields: [{ name: "Item", type }, LABEL],
    });
    if (typeof committed === "string") return committed;
    const { itemField, labelField } = storedFields(committed.dataset);
    if (!itemField || !labelField) return "This dataset has lost its Item or Label field. Choose another.";
    await saveSettings(settingsFormat, {
      ...committed.link,
      question: question.trim(),
      item: currentReference(columns, item),
      columns: shown
        .filter(
          (field) => !hasGone(columns, field) && (!itemColumn || findField(columns, field) !== itemColumn),
        )
        .map((field) => currentReference(columns, field)),
      least,
      most,
      startOrder,
      itemFieldId: itemField.id,
      labelFieldId: labelField.id,
    });
    return undefined;
  }

  return (
    <DialogFrame
      title="Ranking"
      intro="Viewers select marks on a sheet, put them in order and submit. Each person has one ranking."
      onSave={save}
      consequences={setup.effects}
    >
      <ServerSection setup={setup} />
      <Section title="Items">
        <TextField
          label="Question"
          hint="Empty shows the dataset's name."
          value={question}
          onChange={setQuestion}
        />
        <SheetPicker setup={setup} hint="The sheet on which viewers select marks." />
        <FieldSelect
          label="Item field"
          fields={columns}
          value={item}
          onChange={setItem}
          error={goneText(columns, item)}
        />
        {isOtherItem && setup.draft?.stored?.id === saved.datasetId && (
          <Notice tone="warning">
            <p>
              Rankings stored so far are of "{saved.item.name}". If "{chosenItem.name}" has other values, the
              results will mix old and new items.
            </p>
            <Button variant="link" onClick={() => setup.choose()}>
              Store new rankings in a new dataset
            </Button>
          </Notice>
        )}
        <FieldChoices
          label="Show beside each item"
          fields={columns}
          except={item && [item]}
          value={shown}
          onChange={setShown}
        />
        <div className="tk-grid">
          <TextField
            label="Least items"
            inputMode="numeric"
            value={leastText}
            onChange={setLeast}
            error={least ? undefined : `Enter a number from 1 to ${ITEM_LIMIT}.`}
          />
          <TextField
            label="Most items"
            inputMode="numeric"
            value={mostText}
            onChange={setMost}
            error={most ? undefined : `Enter a number from ${least ?? 1} to ${ITEM_LIMIT}.`}
          />
        </div>
        <Select
          label="Marks selected together start in"
          value={startOrder}
          onChange={(order) => setStartOrder(order)}
          options={ORDERS}
        />
      </Section>
      <Section title="Storage">
        <DatasetPicker setup={setup} modes={[DEFAULTS.mode]} suits={suits} />
        <RefreshPicker setup={setup} />
      </Section>
      <SharingSection setup={setup} />
    </DialogFrame>
  );
}

void mountSetupDialog(settingsFormat, (saved) => <Configure saved={saved} />);
