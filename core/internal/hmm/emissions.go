package hmm

import (
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/guess"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
)

// emitter estimates P(word | tag) for one kind of word.
type emitter interface {
	// fill writes the emission of each tag.
	fill(w *guess.Word, emissions []float64)
	// explain shows the working of one of them; the caller adds its label and value.
	explain(w *guess.Word, tag int) Term
}

// emitters chooses who speaks for a word, and adds what it was seen with.
// Tags under 1/shortlist as likely as the word's best are then dropped; 0 keeps all.
type emitters func(w *guess.Word) (e emitter, shortlist float64)

func newEmitters(m *Counted, s settings.Settings) emitters {
	if s.Unknown == settings.Features {
		e := newGuessed(m, s.Dictionary)
		return func(w *guess.Word) (emitter, float64) {
			m.Complete(w)
			return e, float64(m.Blend.Shortlist)
		}
	}
	known := newFrequencies(m, s)
	var unknown emitter = known
	shortlist := 0.0
	switch s.Unknown {
	case settings.Uniform:
		unknown = uniform{}
	case settings.LongestSuffix:
		unknown = newLongestSuffix(m)
	case settings.Suffix:
		unknown = newSmoothedSuffix(m)
		shortlist = suffixShortlist
	}
	return func(w *guess.Word) (emitter, float64) {
		word := m.Words.Find(w.Text)
		if m.Emissions.Sum(word) <= s.Rare {
			return unknown, shortlist
		}
		w.Tags, w.Counts = m.Emissions.Row(word)
		return known, 0
	}
}

// countOf returns C(tag, word).
func countOf(w *guess.Word, tag int) float64 {
	for i, seen := range w.Tags {
		if int(seen) == tag {
			return float64(w.Counts[i])
		}
	}
	return 0
}

const notInDictionary = "The dictionary setting allows only the tags that the word was seen with."

// frequencies is (C(tag, word) + β) / (C(tag) + β(V + 1)). The 1 is the UNK
// column, which a word that comes with no counts takes.
type frequencies struct {
	*Counted
	beta, vocabulary float64
	rare             int
	dictionary       bool
	unk              []float64
}

func newFrequencies(m *Counted, s settings.Settings) *frequencies {
	f := &frequencies{Counted: m, beta: s.EmissionAlpha, rare: s.Rare, dictionary: s.Dictionary}
	// UNK has what the vocabulary leaves of each tag's count.
	f.unk = slices.Clone(m.tagCount)
	for word := range m.Emissions.Len() {
		if m.Emissions.Sum(word) > s.Rare {
			f.vocabulary++
			tags, seen := m.Emissions.Row(word)
			for i, tag := range tags {
				f.unk[tag] -= float64(seen[i])
			}
		}
	}
	if s.Rare == 0 { // what is left is words withheld from the model, which pool only as rare ones
		clear(f.unk)
	}
	return f
}

func (f *frequencies) count(w *guess.Word, tag int) (count float64, allowed bool) {
	if len(w.Tags) == 0 {
		return f.unk[tag], true
	}
	count = countOf(w, tag)
	return count, count > 0 || !f.dictionary
}

func (f *frequencies) fill(w *guess.Word, emissions []float64) {
	clear(emissions)
	for i, tag := range w.Tags {
		emissions[tag] = f.estimate(float64(w.Counts[i]), int(tag))
	}
	if len(w.Tags) == 0 || !f.dictionary && f.beta > 0 {
		for tag := range emissions {
			count, _ := f.count(w, tag)
			emissions[tag] = f.estimate(count, tag)
		}
	}
}

func (f *frequencies) estimate(count float64, tag int) float64 {
	return (count + f.beta) / (f.tagCount[tag] + f.beta*(f.vocabulary+1))
}

func (f *frequencies) explain(w *guess.Word, tag int) (term Term) {
	count, allowed := f.count(w, tag)
	if !allowed {
		return Term{Note: notInDictionary}
	}
	name := f.Tags[tag]
	column := w.Text
	if len(w.Tags) == 0 {
		column = "UNK"
		term.Note = "The word was never seen, so it takes the UNK column. "
		if f.rare > 0 {
			term.Note = numbers("UNK stands for every word whose count is at most #, and this is one. ", float64(f.rare))
		}
	}
	if f.beta == 0 {
		term.Formula = "C(" + name + ", " + column + ") / C(" + name + ")"
		term.Numbers = numbers("# / #", count, f.tagCount[tag])
		return term
	}
	term.Formula = "(C(" + name + ", " + column + ") + β) / (C(" + name + ") + β × (V + 1))"
	term.Numbers = numbers("(# + #) / (# + # × (# + 1))", count, f.beta, f.tagCount[tag], f.beta, f.vocabulary)
	term.Note += "V is the size of the vocabulary."
	return term
}

// uniform gives every tag the same emission, so that transitions decide.
type uniform struct{}

func (uniform) fill(_ *guess.Word, emissions []float64) {
	for tag := range emissions {
		emissions[tag] = 1
	}
}

func (uniform) explain(*guess.Word, int) Term {
	return Term{Note: "Nothing is known of this word, so every tag gets 1 and the transitions decide."}
}
