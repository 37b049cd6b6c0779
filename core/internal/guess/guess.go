// Package guess predicts a rare or unknown word's tag from its spelling and
// its relatives in the lexicon, by multinomial logistic regression:
//
//	guess(tag) = exp(Σ weight(feature, tag)) / Z
package guess

import (
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/weights"
)

// Unit is the step in which weights are stored.
const Unit = 0.125

// Weights is a trained guesser.
type Weights struct {
	// Features are sorted names, none of them empty.
	Features []string
	// ByTag holds feature × tag, in steps of Unit.
	ByTag counts.Rows

	index weights.Index
}

// NewWeights indexes the features.
func NewWeights(features []string, byTag counts.Rows) *Weights {
	keys := make([]uint64, len(features))
	for row, name := range features {
		f := parse(name)
		keys[row] = f.key()
	}
	return &Weights{features, byTag, weights.NewIndex(keys, &byTag)}
}

// Guesser applies weights. It is for one goroutine.
type Guesser struct {
	weights   *Weights
	extractor extractor
	keys      [weights.MostKeys]uint64
	selection weights.Selection
	sums      []int32
	// decay[n] is exp(−n × Unit). Sums are whole steps, so a table serves.
	decay [256]float64
}

// New returns a guesser for the lexicon that the weights were trained with.
func New(trained *Weights, lexicon Lexicon) *Guesser {
	g := &Guesser{weights: trained, extractor: extractor{lexicon: lexicon}, sums: make([]int32, len(lexicon.Tags))}
	for n := range g.decay {
		g.decay[n] = exp(-Unit * float64(n))
	}
	return g
}

// Guess writes a number for each tag that is its probability times total. It also returns the
// largest sum of weights, which gives log Z = largest + log total.
func (g *Guesser) Guess(w *Word, shares []float64) (total, largest float64) {
	sums := g.sumWeights(g.extractor.features(w))
	best := slices.Max(sums)
	for tag, sum := range sums {
		steps := uint32(best - sum)
		if steps < uint32(len(g.decay)) {
			shares[tag] = g.decay[steps]
		} else {
			shares[tag] = exp(-Unit * float64(steps))
		}
		total += shares[tag]
	}
	return total, Unit * float64(best)
}

// sumWeights returns the total for each tag, which is valid until the next call.
func (g *Guesser) sumWeights(features []feature) []int32 {
	clear(g.sums)
	for len(features) > 0 {
		keys := g.keys[:min(len(features), len(g.keys))]
		for i := range keys {
			keys[i] = features[i].key()
		}
		g.selection.Select(&g.weights.index, keys, weights.AllTags)
		g.selection.AddTo(g.sums)
		features = features[len(keys):]
	}
	return g.sums
}

// Votes returns the features of a word that have a weight for a tag.
func (g *Guesser) Votes(w *Word, tag int) (votes []weights.Vote) {
	for _, f := range g.extractor.features(w) {
		if weight := g.weights.index.At(f.key(), tag); weight != 0 {
			votes = append(votes, weights.Vote{Feature: f.describe(), Weight: Unit * float64(weight)})
		}
	}
	return votes
}
