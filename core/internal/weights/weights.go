// Package weights looks up what a feature adds to each tag's score. The guesser
// and the cues both use it.
package weights

import (
	"errors"
	"math/bits"
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
)

// Vote is one feature's weight for a tag.
type Vote struct {
	Feature string
	Weight  float64
}

// Index finds rows of weights by their features' keys. It is a hash table that keeps
// only a bit for each slot, so that a key with no row is turned away without waiting on memory.
// The row of the nth slot that is taken is rows[n].
type Index struct {
	blocks []block
	rows   []row
	// tags holds, for each row, its length and then its tags in order. weights runs beside it.
	tags, weights []int16
}

// block says which of 32 slots are taken, and how many before them are.
type block struct{ taken, before uint32 }

type row struct {
	key  uint64
	tags TagSet
	// start is where its tags and weights begin.
	start int32
	// next is another row with the same slot, or 0.
	next int32
}

const mostWeights = 10_000_000

// Check refuses a table that is too large for an index, or whose weights are.
func Check(byTag *counts.Rows) error {
	if byTag.Len()+len(byTag.Value) > mostWeights {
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
	// Between 8 and 16 slots a key.
	x := Index{blocks: make([]block, 1<<bits.Len(uint(len(keys)/4)))}
	for _, key := range keys {
		block, bit := slotOf(x.blocks, key)
		block.taken |= 1 << bit
	}
	taken := 0
	for n := range x.blocks {
		x.blocks[n].before = uint32(taken)
		taken += bits.OnesCount32(x.blocks[n].taken)
	}
	x.rows = make([]row, taken, len(keys))
	x.tags = make([]int16, len(keys)+len(byTag.Value)+1)
	x.weights = make([]int16, len(x.tags))
	start := int32(1)
	for n, key := range keys {
		added := x.freeRow(key)
		added.key = key
		added.start = start
		tags, values := byTag.Row(n)
		x.tags[start-1] = int16(len(tags))
		for i, tag := range tags {
			added.tags = added.tags.With(tag)
			x.tags[int(start)+i] = int16(tag)
			x.weights[int(start)+i] = int16(values[i])
		}
		start += int32(len(tags)) + 1
	}
	return x
}

// freeRow returns the row of a key's slot, or if that is in use, a new one after it.
func (x *Index) freeRow(key uint64) *row {
	block, bit := slotOf(x.blocks, key)
	first := &x.rows[block.rowOf(bit)]
	if first.start == 0 {
		return first
	}
	x.rows = append(x.rows, row{next: first.next})
	first.next = int32(len(x.rows) - 1)
	return &x.rows[first.next]
}

// slotOf returns the block that holds a key's slot, and which of its bits that is.
func slotOf(blocks []block, key uint64) (*block, uint) {
	slot := uint(intern.Spread(key) >> 33)
	return &blocks[int(slot/32)&(len(blocks)-1)], slot % 32
}

// has returns 1 if a slot is taken, and else 0.
func (b *block) has(bit uint) uint { return uint(b.taken) >> bit & 1 }

func (b *block) rowOf(bit uint) int {
	earlierSlots := uint64(1)<<bit - 1
	return int(b.before) + bits.OnesCount64(uint64(b.taken)&earlierSlots)
}

// rowAt returns the tags and weights of the row with a start.
func (x *Index) rowAt(start int) (tags, weights []int16) {
	end := start + int(x.tags[start-1])
	return x.tags[start:end], x.weights[start:end]
}

// At returns one feature's weight for a tag.
func (x *Index) At(key uint64, tag int) int {
	block, bit := slotOf(x.blocks, key)
	if block.has(bit) == 0 {
		return 0
	}
	found := follow(x.rows, block.rowOf(bit), key)
	if found.key != key {
		return 0
	}
	tags, weights := x.rowAt(int(found.start))
	place := slices.Index(tags, int16(tag))
	if place < 0 {
		return 0
	}
	return int(weights[place])
}

// follow returns the row with a key among those of one slot, or else the last of them.
func follow(rows []row, first int, key uint64) *row {
	found := &rows[first]
	for found.key != key && found.next != 0 {
		found = &rows[found.next]
	}
	return found
}
