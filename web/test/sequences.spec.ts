import { load } from "../../dist/tagtrellis.js";
import { cli, expect, explained, test } from "./support.js";

test("the library reads a sequence as the command line does, with its notes", async () => {
  const tagger = await load({ model: "ice-cream" });
  const [sentence] = tagger.tag("[31, 3]");
  expect(sentence).toEqual(JSON.parse(cli(["tag", "--output=json", "--model=ice-cream"], "[31, 3]")));
  expect(sentence.tokens.map(({ tag }) => tag)).toEqual(["HOT", "COLD", "HOT"]);
  expect(tagger.tag("⟨3→1⟩")[0].tokens.map(({ start }) => start)).toEqual([1, 3]);
  expect(tagger.explain("313").notes).toEqual(["read “313” as “3 1 3”"]);
  expect(tagger.explain("314").notes).toEqual(explained("--model=ice-cream", "314").notes);
});

test("the page says how it read a sequence, or what the table lacks", async ({ page, open }) => {
  await open({ model: "janet", text: "Janet will back the bill." });
  await expect(page.locator(".reading-notes")).toContainText("left out “.”");
  await expect(page.locator(".no-path")).toHaveCount(0);
  await open({ model: "fever", text: "cold hungry" });
  await expect(page.locator(".reading-notes")).toContainText("no symbol “hungry”; its symbols are “normal”, “cold”, “dizzy”");
});
