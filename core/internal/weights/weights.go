// Package weights looks up what a feature adds to each tag's score. The guesser
// and the cues both use it. A feature's key and weights lie side by side, since
// tagging waits more on memory than on arithmetic.
package weights

import (
	"errors"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
)

// Vote is one feature's weight for a tag.
type Vote struct {
	Feature string
	Weight  float64
}

// Index finds rows of weights by their features' keys.
type Index struct {
	// A slot holds 8 bits of the key's hash over a row's place in pool, or 0.
	slots []uint32
	// A row is its key's two halves, its length, then each weight<<16 | tag.
	pool []int32
}

const (
	header   = 3
	placeMax = 1<<24 - 1
)

// Check refuses a table that is too large for an index, or whose weights are.
func Check(byTag *counts.Rows) error {
	if header*byTag.Len()+len(byTag.Value) >= placeMax {
		return errors.New("the model has too many weights: the limit is about ten million")
	}
	for _, weight := range byTag.Value {
		if weight != int32(int16(weight)) {
			return errors.New("a weight has more than 16 bits")
		}
	}
	return nil
}

// NewIndex takes a key for each row of byTag, whose values must fit 16 bits.
func NewIndex(keys []uint64, byTag *counts.Rows) Index {
	size := 2
	for size < 2*len(keys) {
		size *= 2
	}
	x := Index{make([]uint32, size), make([]int32, 1, 1+header*len(keys)+len(byTag.Column))}
	for row, key := range keys {
		h := hash(key)
		i := int(h >> 8)
		for x.slots[i&(size-1)] != 0 {
			i++
		}
		x.slots[i&(size-1)] = h<<24 | uint32(len(x.pool))
		tags, values := byTag.Row(row)
		x.pool = append(x.pool, int32(key), int32(key>>32), int32(len(tags)))
		for i, tag := range tags {
			x.pool = append(x.pool, values[i]<<16|tag)
		}
	}
	return x
}

func hash(key uint64) uint32 { return uint32(intern.Spread(key) >> 32) }

// Sums holds a sum for each tag. Its size lets a tag be masked into range in place of a bounds check.
type Sums [2048]int32

// AddTo adds the weights of each feature to the sums.
func (x *Index) AddTo(sums *Sums, keys []uint64) {
	const tagMask = int32(len(Sums{}) - 1)
	for _, key := range keys {
		h := hash(key)
		for i := int(h >> 8); ; i++ {
			slot := x.slots[i&(len(x.slots)-1)]
			if slot == 0 {
				break
			}
			if slot>>24 != h&0xff {
				continue
			}
			at := slot & placeMax
			head := (*[header]int32)(x.pool[at:])
			if head[0] != int32(key) || head[1] != int32(key>>32) {
				continue
			}
			// Four at a time, since loops are slow in WebAssembly.
			row := x.pool[at+header:][:head[2]]
			for ; len(row) >= 4; row = row[4:] {
				sums[row[0]&tagMask] += row[0] >> 16
				sums[row[1]&tagMask] += row[1] >> 16
				sums[row[2]&tagMask] += row[2] >> 16
				sums[row[3]&tagMask] += row[3] >> 16
			}
			if len(row) >= 2 {
				sums[row[0]&tagMask] += row[0] >> 16
				sums[row[1]&tagMask] += row[1] >> 16
			}
			if last := len(row) - 1; last&1 == 0 {
				sums[row[last]&tagMask] += row[last] >> 16
			}
			break
		}
	}
}

// At returns one feature's weight for a tag.
func (x *Index) At(key uint64, tag int) int {
	var sums Sums
	x.AddTo(&sums, []uint64{key})
	return int(sums[tag])
}
