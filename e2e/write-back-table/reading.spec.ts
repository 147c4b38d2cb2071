import { expect, PLAN, test } from "./stage";

test.use({ workbenchProfile: "harsh" });

test("a paste follows the clipboard's HTML table, and names a guessed century", async ({ stage }) => {
  await stage.create({
    ...PLAN,
    keys: [{ name: "Region", type: "text" }],
    fields: [
      { name: "Note", type: "text" },
      { name: "Due", type: "date" },
    ],
  });
  await stage.view();
  await stage.cell(0, 0).click();
  // The text alone reads as two rows. The HTML has a line break, a merged cell and Excel's hidden last row.
  await stage.paste(
    '"big\t2/20/49\r\npipe 2"\t7/16/68\r\nin\nstock\t\r\n',
    `<style>td {}</style><table><tr><td>&quot;big</td><td>2/20/49</td></tr>
     <tr><td><b>pipe</b>&nbsp;2"</td><td>7/16/68</td></tr>
     <tr><td colspan=2>in<br>
       stock</td></tr><tr style="display:none"><td></td><td></td></tr></table>`,
  );
  await expect(stage.notice).toContainText(
    "“2/20/49” was read as Feb 20, 2049. “7/16/68” was read as Jul 16, 1968. If a century is wrong",
  );
  await stage.expectRows('East|"big|02/20/2049', 'North|pipe 2"|07/16/1968', "West|in\nstock|");

  await stage.enter(2, 1, "Mar-27");
  await expect(stage.notice).toContainText("“Mar-27” was read as Mar 1, 2027.");
});
