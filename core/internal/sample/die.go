package sample

import (
	"math/rand/v2"
	"sort"
)

// die has a face for each outcome, which comes up in proportion to its weight.
type die struct {
	// upTo[i] is the sum of the weights of faces 0 to i.
	upTo []float64
	sum  float64
}

func newDie(weights []float64) *die {
	d := &die{}
	for _, weight := range weights {
		d.sum += weight
		d.upTo = append(d.upTo, d.sum)
	}
	return d
}

// roll lays the weights end to end and returns the face under a random point. The sum must be above 0.
func (d *die) roll(random *rand.PCG) int {
	point := uniform(random) * d.sum
	return sort.Search(len(d.upTo), func(face int) bool {
		// Rounding can put the point at the very end, which is the last face with any weight.
		return d.upTo[face] > point || d.upTo[face] == d.sum
	})
}

// uniform returns a number from 0 up to 1, made of the 53 bits that a float64 holds.
func uniform(random *rand.PCG) float64 {
	return float64(random.Uint64()>>11) / (1 << 53)
}
