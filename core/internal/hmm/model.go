// Package hmm turns counts and settings into the scores of a hidden Markov model:
//
//	P(words, tags) = Π P(tag | earlier tags) × P(word | tag)
//
// Each term has a file, in which every formula appears twice: as a number for
// the decoder, and as a Term that shows the working.
package hmm

import (
	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/cue"
	"github.com/tagtrellis/tagtrellis/core/internal/guess"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
)

// Source is a model of either kind: counted from a corpus, or given as tables.
type Source interface {
	// TagSet returns the tags, sorted.
	TagSet() []string
	// Knows reports whether the model has seen a word.
	Knows(word string) bool
	// Resolve completes and checks settings for this model.
	Resolve(given map[string]string) (settings.Settings, error)
	// NewScorer applies resolved settings.
	NewScorer(s settings.Settings) *Scorer
}

// Parts are what training gives, and a model file holds.
type Parts struct {
	guess.Lexicon
	Guesser *guess.Weights
	Cues    *cue.Weights
	Blend   Blend
}

// Counted is a model counted from a corpus. It never changes, so scorers can share it.
type Counted struct {
	Parts
	// Sentences and Tokens give the size of the corpus.
	Sentences, Tokens int

	// unigrams has one row, bigrams a row per previous tag, preceding a row per next tag.
	unigrams, bigrams, preceding counts.Rows
	tagCount                     []float64
}

// NewCounted derives the lower orders from the trigrams.
func NewCounted(parts Parts) *Counted {
	c := parts.Counts
	boundary := len(c.Tags)
	var unigrams, bigrams, preceding counts.Tally
	for context, previous := range c.Contexts.Column {
		tags, seen := c.Trigrams.Row(context)
		for i, tag := range tags {
			bigrams.Add(int(previous), int(tag), seen[i])
		}
	}
	m := &Counted{Parts: parts, bigrams: bigrams.Rows(boundary + 1), tagCount: make([]float64, boundary)}
	for previous := range boundary + 1 {
		tags, seen := m.bigrams.Row(previous)
		for i, tag := range tags {
			unigrams.Add(0, int(tag), seen[i])
			preceding.Add(int(tag), previous, seen[i])
		}
	}
	m.unigrams = unigrams.Rows(1)
	m.preceding = preceding.Rows(boundary + 1)
	for tag := range m.tagCount {
		m.tagCount[tag] = float64(max(1, m.unigrams.At(0, tag))) // only a fold can lack a tag
	}
	m.Sentences = m.unigrams.At(0, boundary)
	m.Tokens = m.unigrams.Sum(0) - m.Sentences
	return m
}

// TagSet implements Source.
func (m *Counted) TagSet() []string { return m.Tags }

// Knows implements Source.
func (m *Counted) Knows(word string) bool { return m.Words.Find(m.Respelt(m.FirstWord(word))) >= 0 }

// Lists reports whether the dictionary has a word.
func (m *Counted) Lists(word string) bool { return len(m.Dictionary.LookUp(m.Respelt(word)).Tags) > 0 }

// Resolve implements Source.
func (m *Counted) Resolve(given map[string]string) (settings.Settings, error) {
	return settings.Resolve(given)
}

// NewScorer implements Source.
func (m *Counted) NewScorer(s settings.Settings) *Scorer {
	grams := newNgrams(m, s)
	scorer := newScorer(m.Tags, s, newSmoother(grams, s), newEmitters(m, s))
	scorer.tagCount = m.tagCount
	scorer.readAs = m.reader(s)
	scorer.firstWord = m.FirstWord
	if s.Context {
		scorer.context = newContext(m, s.End)
	}
	return scorer
}
