// Package sample runs a hidden Markov model forwards, as the story of how a sentence is made:
//
//	draw a tag from P(tag | earlier tags), draw a word from P(word | tag), and repeat until STOP
//
// The generator is PCG, whose numbers depend only on the seed.
package sample

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
)

// Model is what is drawn from. Tag number len(Tags) is START as an earlier tag, and STOP as a later one.
type Model struct {
	Tags []string
	// Order is the size of the tag n-grams, and HasStop says whether STOP is scored.
	Order      int
	HasStop    bool
	Transition func(earlier, previous, tag int) float64
	Emissions  Emissions
}

// Ending is why a sequence ended.
type Ending int

// A sequence ends at STOP, at the length that was asked for, or at a tag that nothing can follow.
const (
	AtStop Ending = iota
	AtLength
	AtDeadEnd
)

// Sequence is one draw.
type Sequence struct {
	Words, Tags []string
	Ending      Ending
}

// Sampler draws one sequence after another.
type Sampler struct {
	Model
	// ScaledTransitions and ScaledEmissions name the rows that were drawn from and do not sum to 1.
	ScaledTransitions, ScaledEmissions []string

	random   *rand.PCG
	tagDice  map[[2]int]*die // by the two earlier tags
	wordDice map[int]*die    // by tag
}

// New returns a sampler at the start of a seed's numbers.
func New(model Model, seed int64) *Sampler {
	return &Sampler{
		Model:    model,
		random:   rand.NewPCG(uint64(seed), uint64(seed)),
		tagDice:  map[[2]int]*die{},
		wordDice: map[int]*die{},
	}
}

// Next draws a sequence of one to length words.
func (s *Sampler) Next(length int) (Sequence, error) {
	boundary := len(s.Tags)
	earlier, previous := boundary, boundary
	if s.tagDie(earlier, previous).sum == 0 {
		return Sequence{}, errors.New("no sequence can begin: every transition from START to a tag is 0")
	}
	sequence := Sequence{Ending: AtLength}
	for s.HasStop || len(sequence.Words) < length {
		tags := s.tagDie(earlier, previous)
		if tags.sum == 0 {
			sequence.Ending = AtDeadEnd
			break
		}
		tag := tags.roll(s.random)
		if tag == boundary {
			sequence.Ending = AtStop
			break
		}
		if len(sequence.Words) == length {
			break
		}
		word, err := s.drawWord(tag)
		if err != nil {
			return Sequence{}, err
		}
		sequence.Words = append(sequence.Words, word)
		sequence.Tags = append(sequence.Tags, s.Tags[tag])
		earlier, previous = previous, tag
	}
	return sequence, nil
}

// tagDie has a face for each tag, and one for STOP where that can come next.
func (s *Sampler) tagDie(earlier, previous int) *die {
	boundary := len(s.Tags)
	if s.Order < 3 {
		earlier = boundary
	}
	context := [2]int{earlier, previous}
	if s.tagDice[context] != nil {
		return s.tagDice[context]
	}
	weights := make([]float64, boundary+1)
	for tag := range s.Tags {
		weights[tag] = s.Transition(earlier, previous, tag)
	}
	if s.HasStop {
		weights[boundary] = s.Transition(earlier, previous, boundary)
	}
	name := "START"
	if previous != boundary {
		name = s.Tags[previous]
	}
	d := newDie(weights)
	if needsScaling(d) && !slices.Contains(s.ScaledTransitions, name) {
		s.ScaledTransitions = append(s.ScaledTransitions, name)
	}
	if previous == boundary {
		d = newDie(weights[:boundary]) // an empty sequence is of no use
	}
	s.remember(context, d)
	return d
}

// remember keeps a die, within a bound on memory: at order 3 there is one for each pair of tags.
func (s *Sampler) remember(context [2]int, d *die) {
	const mostFaces = 8 << 20
	if len(s.tagDice)*len(s.Tags) > mostFaces {
		clear(s.tagDice)
	}
	s.tagDice[context] = d
}

func (s *Sampler) drawWord(tag int) (string, error) {
	row := s.Emissions.Rows[tag]
	if s.wordDice[tag] == nil {
		// The last face is the share that smoothing spreads evenly.
		s.wordDice[tag] = newDie(slices.Concat(row.Probabilities, []float64{row.Even}))
		if needsScaling(s.wordDice[tag]) {
			s.ScaledEmissions = append(s.ScaledEmissions, s.Tags[tag])
		}
	}
	if s.wordDice[tag].sum == 0 {
		return "", fmt.Errorf("the tag %q was drawn, but every emission in its row is 0: give it a word, or make the transitions to it 0", s.Tags[tag])
	}
	face := s.wordDice[tag].roll(s.random)
	if face < len(row.Words) {
		return row.Words[face], nil
	}
	vocabulary := s.Emissions.Vocabulary
	anyWord := s.random.Uint64() % uint64(len(vocabulary))
	return vocabulary[anyWord], nil
}

func needsScaling(d *die) bool {
	const slack = 1e-6
	return d.sum > 0 && math.Abs(d.sum-1) > slack
}
