package cue

import (
	"math"
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/decode"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
	"github.com/tagtrellis/tagtrellis/core/internal/weights"
)

const (
	// margin is how far, in log score, each right tag must win for there to be nothing to learn.
	margin       = 3
	learningRate = 0.12
	// A weight is kept if it was corrected leastUpdates times and reached smallestWeight.
	leastUpdates   = 4
	smallestWeight = 0.18
	// fineUnit is the step of the weights while they are learnt.
	fineUnit = 1.0 / 4096
)

// Learner fits weights as a structured perceptron (Collins 2002) with a margin
// and AdaGrad steps. The other factors stay fixed, so it learns only what they miss.
type Learner struct {
	cues    intern.Numbers
	weights [][]weight // by cue
	lattice decode.Lattice
}

type weight struct {
	tag, updates int32
	value        int32 // in steps of fineUnit
}

// Learn decodes a sentence whose trellis has no cues yet, and corrects the
// weights wherever the gold tag was a candidate and lost.
func (l *Learner) Learn(s *Sentence, t *decode.Trellis, gold []int32) {
	s.eachAmbiguous(t, fineUnit, func(i int, sums *weights.Sums) {
		sums[gold[i]] -= margin / fineUnit
		for _, cue := range s.cuesAt(i) {
			if number := l.cues.Find(cue); number >= 0 {
				for _, w := range l.weights[number] {
					sums[w.tag] += w.value
				}
			}
		}
	})
	if l.lattice.Viterbi(t, 0) != nil || l.lattice.DeadEnd >= 0 {
		return // a sentence that cannot be decoded teaches nothing
	}
	for i, right := range gold {
		chosen := t.At(i)[l.lattice.Path[i]].Tag
		if chosen != right && slices.ContainsFunc(t.At(i), func(c decode.Candidate) bool { return c.Tag == right }) {
			for _, cue := range s.cuesAt(i) {
				l.correct(cue, right, 1)
				l.correct(cue, chosen, -1)
			}
		}
	}
}

func (l *Learner) correct(cue uint64, tag int32, direction float64) {
	number := l.cues.Add(cue)
	if number == len(l.weights) {
		l.weights = append(l.weights, nil)
	}
	at := slices.IndexFunc(l.weights[number], func(w weight) bool { return w.tag == tag })
	if at < 0 {
		at, l.weights[number] = len(l.weights[number]), append(l.weights[number], weight{tag: tag})
	}
	w := &l.weights[number][at]
	w.updates++
	w.value += int32(direction * learningRate / fineUnit / math.Sqrt(float64(1+w.updates)))
}

// Weights returns the weights that matter, in steps of Unit, under sorted cues.
func (l *Learner) Weights() *Weights {
	sorted := slices.Clone(l.cues.Keys)
	slices.Sort(sorted)
	var kept intern.Numbers
	var byTag counts.Tally
	for _, cue := range sorted {
		for _, w := range l.weights[l.cues.Find(cue)] {
			if value := fineUnit * float64(w.value); w.updates >= leastUpdates && math.Abs(value) >= smallestWeight {
				byTag.Add(kept.Add(cue), int(w.tag), int32(math.Round(value/Unit)))
			}
		}
	}
	return NewWeights(kept.Keys, byTag.Rows(len(kept.Keys)))
}
