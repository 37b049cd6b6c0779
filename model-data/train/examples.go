package main

import (
	"hash/crc32"
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core"
)

// illustrationImportance is low, since the examples favour rare senses.
const illustrationImportance = 0.15

// illustration is one of WordNet's examples. People chose the class of one of its words.
type illustration struct {
	words []string
	known int // which word
	// tags are the Penn tags that the known word can have in its class.
	tags []string
}

// illustrations returns the examples in which exactly one word is a form of the
// synset's lemmas. A tenth of them, chosen by their text, is held out to score on.
func (l *lexicon) illustrations() (train, held []illustration, err error) {
	// Any counted model splits English, and this one depends on no earlier training.
	splitter, err := core.Train(core.Corpus{{Words: []string{"a"}, Tags: []string{"DT"}}}, core.TrainOptions{})
	if err != nil {
		return nil, nil, err
	}
	for _, s := range l.synsets {
		var forms []form
		for _, lemma := range s.lemmas {
			forms = append(forms, l.forms(lemma, s.class)...)
		}
		for _, text := range s.examples {
			found, ok := illustrate(splitter.Words(text), forms)
			if !ok {
				continue
			}
			hash := crc32.ChecksumIEEE([]byte(strings.ToLower(text)))
			if hash%10 == 0 {
				held = append(held, found)
			} else {
				train = append(train, found)
			}
		}
	}
	return train, held, nil
}

func illustrate(words []string, forms []form) (found illustration, ok bool) {
	found = illustration{words: words, known: -1}
	for i, word := range words {
		for _, f := range forms {
			if !strings.EqualFold(word, f.word) {
				continue
			}
			if found.known >= 0 && found.known != i {
				return found, false
			}
			found.known = i
			found.tags = append(found.tags, f.tag)
		}
	}
	if found.known < 0 {
		return found, false
	}
	// WordNet has participles among its adjectives, where the treebanks have verbs.
	if found.tags[0] == "JJ" {
		participle := "VBN"
		if strings.HasSuffix(words[found.known], "ing") {
			participle = "VBG"
		}
		found.tags = append(found.tags, participle)
	}
	return found, true
}

// Any of these shows that an example is a whole sentence.
var clauseWords = strings.Fields("i he she we they is are was were has had did will can must")

func (x illustration) isSentence() bool {
	isVerb := strings.HasPrefix(x.tags[0], "VB") && x.tags[0] != "VBG"
	isClauseWord := func(word string) bool { return slices.Contains(clauseWords, strings.ToLower(word)) }
	return isVerb || slices.ContainsFunc(x.words, isClauseWord)
}

// written gives a whole sentence the capital and the full stop that WordNet leaves off.
func (x illustration) written() []string {
	words := slices.Clone(x.words)
	if !x.isSentence() {
		return words
	}
	words[0] = strings.ToUpper(words[0][:1]) + words[0][1:]
	if !strings.ContainsAny(words[len(words)-1], ".?!") {
		words = append(words, ".")
	}
	return words
}

// illustrationExamples teach each known word's class, and leave the other words open.
// One in three stays as WordNet has it, since people often type that way too.
func illustrationExamples(illustrations []illustration, tags tagSet) (examples []core.Example) {
	for n, shown := range illustrations {
		words := shown.written()
		if n%3 == 0 {
			words = shown.words
		}
		example := core.Example{Words: words, Tags: make([][]string, len(words)), Importance: illustrationImportance}
		for _, tag := range shown.tags {
			example.Tags[shown.known] = append(example.Tags[shown.known], tags.ofOpenClass(tag))
		}
		examples = append(examples, example)
	}
	return examples
}
