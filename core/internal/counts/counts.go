// Package counts turns tagged sentences into the tables that a model stores.
// Nothing here is a probability: package hmm estimates those at load.
package counts

import "github.com/tagtrellis/tagtrellis/core/internal/intern"

// MaxTags bounds a tag set.
const MaxTags = 2000

// NoTag marks a word that has no tag. It is never learnt.
const NoTag = "_"

// Counts holds everything counted in a corpus. Tags, words and keys are sorted
// and go by their index; tag index len(Tags) is the sentence boundary.
type Counts struct {
	Tags []string
	// Words are spelt as Fold gives them.
	Words *intern.Table
	// Emissions counts word × tag.
	Emissions Rows
	// Contexts counts pairs of tags as contexts: its entries number the rows of
	// Trigrams. START START is among them, and pairs that end in STOP are not.
	Contexts Rows
	// Trigrams counts context × tag.
	Trigrams Rows

	// Keys are what the context factors know of a word; see KeyOf.
	Keys *intern.Table
	// KeyTags counts key × tag. Its entries number the rows of Before and After.
	KeyTags Rows
	// Before and After count the tag on each side of a key with a tag.
	Before, After Rows

	// FirstWords gives the word that a token of several is looked up as: "à" for "au".
	FirstWords map[string]string
}

// Count counts the sentences that include accepts, or all if it is nil. Tags,
// words and keys keep the numbers they have in the whole corpus.
func (corpus *Corpus) Count(include func(sentence int) bool) *Counts {
	c := &Counts{Tags: corpus.Tags, Words: corpus.words, Keys: corpus.keys}
	boundary := len(c.Tags)
	var emissions, contexts, keyTags Tally
	corpus.eachToken(include, func(t token) {
		if t.word >= 0 {
			emissions.Add(t.word, t.tag, 1)
		}
		if t.previous == boundary {
			contexts.Add(boundary, boundary, 1)
		}
		contexts.Add(t.previous, t.tag, 1)
		keyTags.Add(t.key, t.tag, 1)
	})
	c.Emissions = emissions.Rows(len(c.Words.Strings))
	c.Contexts = contexts.Rows(boundary + 1)
	c.KeyTags = keyTags.Rows(len(c.Keys.Strings))

	// The pairs of the first pass number the rows of the second.
	var trigrams, before, after Tally
	corpus.eachToken(include, func(t token) {
		trigrams.Add(c.Contexts.Find(t.earlier, t.previous), t.tag, 1)
		if t.next == boundary {
			trigrams.Add(c.Contexts.Find(t.previous, t.tag), boundary, 1)
		}
		keyTag := c.KeyTags.Find(t.key, t.tag)
		before.Add(keyTag, t.previous, 1)
		after.Add(keyTag, t.next, 1)
	})
	c.Trigrams = trigrams.Rows(len(c.Contexts.Column))
	c.Before = before.Rows(len(c.KeyTags.Column))
	c.After = after.Rows(len(c.KeyTags.Column))
	return c
}

// token is one word of the corpus, by number, with the tags around it.
type token struct{ word, key, earlier, previous, tag, next int }

func (corpus *Corpus) eachToken(include func(sentence int) bool, visit func(token)) {
	boundary := len(corpus.Tags)
	for n, s := range corpus.Sentences {
		if include != nil && !include(n) {
			continue
		}
		t := token{previous: boundary, tag: boundary}
		for i, number := range s.Spellings {
			spelling := &corpus.Spellings[number]
			t = token{spelling.Word, spelling.key, t.previous, t.tag, int(s.Tags[i]), boundary}
			if i+1 < len(s.Tags) {
				t.next = int(s.Tags[i+1])
			}
			visit(t)
		}
	}
}
