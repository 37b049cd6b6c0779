package decode

import (
	"math"
	"slices"
)

// Posteriors holds the result of forward-backward (Rabiner 1989):
//
//	P(state at i | sentence) = forward(i, state) × backward(i, state) / total
type Posteriors struct {
	// Total is the log of the summed scores of all paths.
	Total float64

	offsets               []int
	forward, backward     []float64
	waiting, shares, sums []float64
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
//
// An exponential for every arc would be slow, so the known scores leave log space
// once each, relative to the largest. Any too far below that to survive it wait
// for a round of their own, which keeps the sum exact.
func (p *Posteriors) sum(t *Trellis, i int, known, result []float64, forward bool) {
	const band = 300
	here := t.At(i)
	own := func(state int) float64 { return here[state%len(here)].Emission + here[state%len(here)].Cues }
	p.waiting = append(p.waiting[:0], known...)
	for state := 0; state < len(known) && !forward; state++ {
		p.waiting[state] += own(state)
	}
	p.shares, p.sums = resize(p.shares, len(known)), resize(p.sums, len(result))
	fill(result, Impossible)
	for len(known) > 0 && slices.Max(p.waiting) > Impossible {
		largest := slices.Max(p.waiting)
		for state, score := range p.waiting {
			if p.shares[state] = 0; score > largest-band {
				p.shares[state], p.waiting[state] = math.Exp(score-largest), Impossible
			}
		}
		p.spread(t, i, forward)
		for state, sum := range p.sums {
			result[state] = logAdd(result[state], largest+math.Log(sum))
		}
	}
	for state := 0; state < len(result) && forward; state++ {
		result[state] += own(state)
	}
}

// spread adds each share, times its arcs' transitions and contexts, to the sums at their other ends.
func (p *Posteriors) spread(t *Trellis, i int, forward bool) {
	twoBefore, before, here, transitions := t.remembered(i-1), t.At(i-1), t.At(i), t.Transitions.probabilities()
	clear(p.sums)
	for j := range before {
		for k := range here {
			previous, current, to, context := &before[j], &here[k], k, 1.0
			if transitions.order == 3 {
				to += j * len(here)
			}
			if previous.After|current.Before != 0 {
				context = math.Exp(t.Context.At(previous.After, current.Tag) + t.Context.At(current.Before, previous.Tag))
			}
			for h := range twoBefore {
				weight := context * transitions.Score(twoBefore[h].Tag, previous.Tag, current.Tag)
				if from := h*len(before) + j; forward {
					p.sums[to] += weight * p.shares[from]
				} else {
					p.sums[from] += weight * p.shares[to]
				}
			}
		}
	}
}

// logAdd is log(eᵃ + eᵇ).
func logAdd(a, b float64) float64 {
	if a, b = max(a, b), min(a, b); b == Impossible {
		return a
	}
	return a + math.Log(1+math.Exp(b-a))
}
