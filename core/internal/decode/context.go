package decode

import (
	"math"
	"math/bits"
)

// Context is a pool of sparse rows of log scores, indexed by tag. A row is
// usually one cache line, where a dense one would be seven.
//
// For each 64 tags a row has a bit mask of those that have a score of their
// own, and the place of those scores, which follow the score of all the others.
type Context []uint64

// Append adds a row over that many tags, and returns the pool and the row's offset.
// The listed tags, which are sorted, have their own scores.
func (c Context) Append(tags int, otherwise float64, listed []int32, scores []float64) (Context, int32) {
	row, blocks := len(c), (tags+63)/64
	for range blocks {
		c = append(c, 0, 0)
	}
	for block := range blocks {
		c[row+2*block+1] = uint64(len(c))
		c = append(c, math.Float64bits(otherwise))
		for ; len(listed) > 0 && int(listed[0]/64) == block; listed, scores = listed[1:], scores[1:] {
			c[row+2*block] |= 1 << (listed[0] & 63)
			c = append(c, math.Float64bits(scores[0]))
		}
	}
	return c, int32(row)
}

// At returns a tag's score in a row.
func (c Context) At(row, tag int32) float64 {
	block := row + tag>>6<<1
	upTo := c[block] << (^tag & 63) // the tag's bit is now the top one
	return math.Float64frombits(c[c[block+1]+upTo>>63*uint64(bits.OnesCount64(upTo))])
}
