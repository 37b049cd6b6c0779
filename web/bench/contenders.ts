/** Each tagger, driven through its own public API from raw text to token objects. */

export interface Contender {
  column: "xpos" | "upos";
  /** The source of a module whose default export loads the tagger, and returns a function from text to sentences of tokens. */
  source: string;
  /** Files in dist/ that it downloads beside its script. */
  assets?: string[];
}

function tagtrellis(model: string, preset: string): Contender {
  return {
    column: model === "en-upos" ? "upos" : "xpos",
    assets: ["engine.wasm.gz", `${model}.msgpack.gz`],
    source: `import { load } from "../../dist/tagtrellis.js";
      export default async () => (await load({ model: "${model}", preset: "${preset}" })).tag;`,
  };
}

export const contenders = new Map<string, Contender>([
  ["tagtrellis, Penn", tagtrellis("en-penn", "accurate")],
  ["tagtrellis, UPOS", tagtrellis("en-upos", "accurate")],
  ["tagtrellis, Penn, trigram", tagtrellis("en-penn", "trigram")],
  [
    "wink-nlp",
    {
      column: "upos",
      // Only the two stages that tagging needs, and whole-document arrays, which are its fastest way out.
      source: `import winkNLP from "wink-nlp";
        import model from "wink-eng-lite-web-model";
        export default () => {
          const nlp = winkNLP(model, ["sbd", "pos"]);
          return (text) => {
            const tokens = nlp.readDoc(text).tokens();
            const tags = tokens.out(nlp.its.pos);
            return [{ tokens: tokens.out().map((text, i) => ({ text, tag: tags[i] })) }];
          };
        };`,
    },
  ],
  [
    "natural",
    {
      column: "xpos",
      // Its index needs Node's own modules, so the parts are imported by path.
      source: `import brill from "natural/lib/natural/brill_pos_tagger/index.js";
        import Treebank from "natural/lib/natural/tokenizers/treebank_word_tokenizer.js";
        import Sentences from "natural/lib/natural/tokenizers/sentence_tokenizer.js";
        export default () => {
          const tagger = new brill.BrillPOSTagger(new brill.Lexicon("EN", "NN", "NNP"), new brill.RuleSet("EN"));
          const [words, sentences] = [new Treebank(), new Sentences([])];
          return (text) => sentences.tokenize(text).map((sentence) => ({
            tokens: tagger.tag(words.tokenize(sentence)).taggedWords.map(({ token, tag }) => ({ text: token, tag })),
          }));
        };`,
    },
  ],
  [
    "compromise",
    {
      column: "xpos",
      // It gives punctuation no tag, which costs it every such token.
      source: `import nlp from "compromise/two";
        export default () => (text) =>
          nlp(text).compute("penn").docs.map((terms) => ({ tokens: terms.map(({ text, penn }) => ({ text, tag: penn })) }));`,
    },
  ],
]);
