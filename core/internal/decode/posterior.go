package decode

import (
	"math"

	"github.com/tagtrellis/tagtrellis/core/internal/fastmath"
)

// Posteriors holds the result of forward-backward (Rabiner 1989):
//
//	P(state at i | sentence) = forward(i, state) × backward(i, state) / total
type Posteriors struct {
	// Total is the log of the summed scores of all paths.
	Total float64

	offsets           []int
	forward, backward []float64
	sums              []float64
}

// The Viterbi lattice is counted too, since it is kept beside the posteriors.
const posteriorBytesPerState = 8 + 8 + latticeBytesPerState

// ForwardBackward sums over all paths of the trellis.
func (p *Posteriors) ForwardBackward(t *Trellis) (err error) {
	if p.offsets, err = t.layout(p.offsets, posteriorBytesPerState); err != nil {
		return err
	}
	states, last := p.offsets[len(p.offsets)-1], len(t.Columns)-1
	p.forward, p.backward = resize(p.forward, states), resize(p.backward, states)
	p.forward[0] = 0
	for i := 0; i <= last; i++ {
		p.sum(t, i, p.at(p.forward, i-1), p.at(p.forward, i), true)
	}
	clear(p.at(p.backward, last))
	for i := last; i >= 0; i-- {
		p.sum(t, i, p.at(p.backward, i), p.at(p.backward, i-1), false)
	}
	p.Total = p.backward[0]
	return nil
}

// At returns the probability of each candidate at position i, or zeros if there is no path.
func (p *Posteriors) At(t *Trellis, i int) []float64 {
	probabilities := make([]float64, len(t.At(i)))
	if p.Total == Impossible {
		return probabilities
	}
	backward := p.at(p.backward, i)
	for state, forward := range p.at(p.forward, i) {
		k := state % len(probabilities)
		probabilities[k] = min(1, probabilities[k]+math.Exp(forward+backward[state]-p.Total))
	}
	return probabilities
}

// Choose overwrites path with each position's most probable candidate and
// returns that path's log score, which can be Impossible.
func (p *Posteriors) Choose(t *Trellis, path []int32) (score float64) {
	for i := range path {
		probabilities := p.At(t, i)
		path[i] = 0
		for k, probability := range probabilities {
			if probability > probabilities[path[i]]+tie {
				path[i] = int32(k)
			}
		}
		score += t.Step(path, i).Score()
	}
	return score
}

func (p *Posteriors) at(values []float64, i int) []float64 {
	return values[p.offsets[i+1]:p.offsets[i+2]]
}

// sum sets each of one side's states to log Σ exp(known + arc), over the arcs into position i.
// A running sum is kept as largest + log Σ exp(x − largest), which cannot underflow.
func (p *Posteriors) sum(t *Trellis, i int, known, largest []float64, forward bool) {
	const negligible = -30 // e⁻³⁰ is lost in the thirteenth digit of a sum that is at least 1
	twoBefore, before, here := t.remembered(i-1), t.At(i-1), t.At(i)
	p.sums = resize(p.sums, len(largest))
	clear(p.sums)
	fill(largest, Impossible)
	for j := range before {
		for k := range here {
			previous, current, to := &before[j], &here[k], k
			if t.Transitions.order == 3 {
				to += j * len(here)
			}
			rest := current.Emission + t.context(previous, current)
			for h := range twoBefore {
				source, target := h*len(before)+j, to
				if !forward {
					source, target = target, source
				}
				x := known[source] + t.Transitions.Score(twoBefore[h].Tag, previous.Tag, current.Tag) + rest
				if gap := x - largest[target]; gap > 0 {
					largest[target], p.sums[target] = x, p.sums[target]*fastmath.Exp(-gap)+1
				} else if gap > negligible {
					p.sums[target] += fastmath.Exp(gap)
				}
			}
		}
	}
	for state, sum := range p.sums {
		largest[state] += math.Log(sum)
	}
}
