// Package shuffle puts training examples in a random order that is the same on
// every machine and Go version, so that training gives the same file.
package shuffle

// Random is a linear congruential generator, with Knuth's constants.
type Random struct{ state uint64 }

// New returns a generator with a fixed seed.
func New() *Random { return &Random{state: 1} }

// Slice shuffles items in place.
func Slice[T any](r *Random, items []T) {
	for i := len(items) - 1; i > 0; i-- {
		r.state = r.state*6364136223846793005 + 1442695040888963407
		high := r.state >> 33 // the low bits of such a generator repeat soon
		j := high % uint64(i+1)
		items[i], items[j] = items[j], items[i]
	}
}
