/** Each tagger, driven through its own public API from raw text to token objects. */

export interface Contender {
  name: string;
  column: "xpos" | "upos";
  /** The source of a module whose default export loads the tagger, and returns a function from text to sentences of tokens. */
  source: string;
  /** Files in dist/ that it downloads beside its script. */
  assets: string[];
}

function tagtrellis(name: string, model: string, preset: string): Contender {
  return {
    name,
    column: model === "en-upos" ? "upos" : "xpos",
    assets: ["engine.wasm.gz", `${model}.msgpack.gz`],
    source: `import { load } from "../../dist/tagtrellis.js";
      export default async () => {
        const tagger = await load({ model: "${model}", preset: "${preset}" });
        return tagger.tag;
      };`,
  };
}

/** It runs only the two stages that tagging needs, and reads whole-document arrays, which are its fastest way out. */
const wink: Contender = {
  name: "wink-nlp",
  column: "upos",
  assets: [],
  source: `import winkNLP from "wink-nlp";
    import model from "wink-eng-lite-web-model";
    export default () => {
      const nlp = winkNLP(model, ["sbd", "pos"]);
      return (paragraph) => {
        const tokens = nlp.readDoc(paragraph).tokens();
        const tags = tokens.out(nlp.its.pos);
        return [{ tokens: tokens.out().map((text, i) => ({ text, tag: tags[i] })) }];
      };
    };`,
};

/** Its index needs Node's own modules, so the parts are imported by path. */
const natural: Contender = {
  name: "natural",
  column: "xpos",
  assets: [],
  source: `import brill from "natural/lib/natural/brill_pos_tagger/index.js";
    import Treebank from "natural/lib/natural/tokenizers/treebank_word_tokenizer.js";
    import Sentences from "natural/lib/natural/tokenizers/sentence_tokenizer.js";
    export default () => {
      const tagger = new brill.BrillPOSTagger(new brill.Lexicon("EN", "NN", "NNP"), new brill.RuleSet("EN"));
      const words = new Treebank();
      const sentences = new Sentences([]);
      function tagSentence(sentence) {
        const { taggedWords } = tagger.tag(words.tokenize(sentence));
        return { tokens: taggedWords.map(({ token, tag }) => ({ text: token, tag })) };
      }
      return (paragraph) => sentences.tokenize(paragraph).map(tagSentence);
    };`,
};

/** It gives punctuation no tag, which costs it every such token. */
const compromise: Contender = {
  name: "compromise",
  column: "xpos",
  assets: [],
  source: `import nlp from "compromise/two";
    const sentenceOf = (terms) => ({ tokens: terms.map(({ text, penn }) => ({ text, tag: penn })) });
    export default () => (paragraph) => nlp(paragraph).compute("penn").docs.map(sentenceOf);`,
};

export const contenders = [
  tagtrellis("tagtrellis, Penn", "en-penn", "accurate"),
  tagtrellis("tagtrellis, UPOS", "en-upos", "accurate"),
  tagtrellis("tagtrellis, Penn, trigram", "en-penn", "trigram"),
  wink,
  natural,
  compromise,
];

/** The others' speed is given against the most accurate peer's. */
export const yardstick = wink;
