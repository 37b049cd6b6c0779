// Package guess predicts a rare or unknown word's tag from its spelling and
// its relatives in the lexicon, by multinomial logistic regression:
//
//	guess(tag) = exp(Σ weight(feature, tag)) / Z
package guess

import (
	"math"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
)

// Unit is the step in which weights are stored.
const Unit = 0.125

// Rare is the most often a word can have been seen for the guesser to learn from it or speak for it.
const Rare = 20

// Weights is a trained guesser.
type Weights struct {
	Features *intern.Table
	// ByTag holds feature × tag, in steps of Unit.
	ByTag counts.Rows
}

// Guesser applies weights. It is for one goroutine.
type Guesser struct {
	weights   *Weights
	extractor extractor
}

// New returns a guesser for the lexicon that the weights were trained with.
func New(weights *Weights, lexicon *counts.Counts) *Guesser {
	return &Guesser{weights, extractor{lexicon: lexicon}}
}

// Guess writes each tag's probability, and returns log Z.
func (g *Guesser) Guess(w Word, probabilities []float64) float64 {
	clear(probabilities)
	g.extractor.features(w, func(name string) {
		tags, weights := g.weights.ByTag.Row(g.weights.Features.Find(name))
		for i, tag := range tags {
			probabilities[tag] += Unit * float64(weights[i])
		}
	})
	largest, sum := softmax(probabilities)
	return largest + math.Log(sum)
}

// Vote is one feature's weight for a tag.
type Vote struct {
	Feature string
	Weight  float64
}

// Votes returns the features of a word that have a weight for a tag.
func (g *Guesser) Votes(w Word, tag int) (votes []Vote) {
	g.extractor.features(w, func(name string) {
		if weight := g.weights.ByTag.At(g.weights.Features.Find(name), tag); weight != 0 {
			votes = append(votes, Vote{Describe(name), Unit * float64(weight)})
		}
	})
	return votes
}

// softmax turns scores into probabilities in place. Z is exp(largest) × sum.
func softmax(scores []float64) (largest, sum float64) {
	largest = scores[0]
	for _, score := range scores {
		if score > largest {
			largest = score
		}
	}
	for i, score := range scores {
		scores[i] = exp(score - largest)
		sum += scores[i]
	}
	for i := range scores {
		scores[i] /= sum
	}
	return largest, sum
}

// exp is eˣ for x ≤ 0, to 7 digits. math.Exp differs in its last bit between
// processors, and training must give the same file on all of them. The float64
// conversions forbid fused multiply-adds for the same reason.
func exp(x float64) float64 {
	x = float64(x * math.Log2E)
	if x < -1000 {
		x = -1000
	}
	whole := math.Floor(x + 0.5)
	r := float64((x - whole) * math.Ln2)
	series := 1.0/720 + float64(r*(1.0/5040))
	series = 1.0/120 + float64(r*series)
	series = 1.0/24 + float64(r*series)
	series = 1.0/6 + float64(r*series)
	series = 1.0/2 + float64(r*series)
	series = 1 + float64(r*series)
	series = 1 + float64(r*series)
	return float64(series * math.Float64frombits(uint64(1023+int64(whole))<<52))
}
