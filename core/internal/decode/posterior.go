package decode

import "math"

// Posteriors holds the result of forward-backward (Rabiner 1989):
//
//	P(state at i | sentence) = forward(i, state) × backward(i, state) / total
type Posteriors struct {
	// Total is the log of the summed scores of all paths.
	Total float64

	offsets           []int
	forward, backward []float64
	largest, sums     []float64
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
		from := p.at(p.forward, i-1)
		p.startSums(len(p.at(p.forward, i)))
		t.Arcs(i, func(arc Arc) { p.add(arc.To, from[arc.From]+arc.Score()) })
		p.finishSums(p.at(p.forward, i))
	}
	clear(p.at(p.backward, last))
	for i := last; i >= 0; i-- {
		to := p.at(p.backward, i)
		p.startSums(len(p.at(p.backward, i-1)))
		t.Arcs(i, func(arc Arc) { p.add(arc.From, to[arc.To]+arc.Score()) })
		p.finishSums(p.at(p.backward, i-1))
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

// The next three keep a running log Σ exp(x) per state as largest + log(sum),
// where sum = Σ exp(x − largest) cannot underflow.

func (p *Posteriors) startSums(states int) {
	p.largest, p.sums = resize(p.largest, states), resize(p.sums, states)
	fill(p.largest, Impossible)
	clear(p.sums)
}

func (p *Posteriors) add(state int, x float64) {
	const negligible = -40 // e⁻⁴⁰ is below the precision of a sum that is at least 1
	switch gap := x - p.largest[state]; {
	case x == Impossible || gap < negligible:
	case gap <= 0:
		p.sums[state] += math.Exp(gap)
	default:
		p.largest[state], p.sums[state] = x, p.sums[state]*math.Exp(-gap)+1
	}
}

func (p *Posteriors) finishSums(logs []float64) {
	for state := range logs {
		logs[state] = p.largest[state] + math.Log(p.sums[state])
	}
}
