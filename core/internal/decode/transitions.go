package decode

import "math"

const (
	// memoScores bounds the memo, so nothing is sized tags³. Up to 127 tags every
	// pair has a row to itself; beyond that, pairs evict each other.
	memoScores = 1 << 21
	// unasked cannot be the log of a probability.
	unasked = math.MaxFloat64
)

// Transitions remembers the log transition scores that decoding has asked for.
// A row is for a previous tag and a tag, and has a score for each tag before them.
type Transitions struct {
	order    int
	boundary int32
	compute  func(earlier, previous, tag int) float64
	slots    []memoSlot
	scores   []float64
	// first is the lowest earlier tag: below order 3 there is only the boundary.
	first int32
}

// memoSlot says whose row it holds, and where in scores that row's tag 0 would be.
type memoSlot struct{ pair, row int32 }

// NewTransitions wraps a function from tags to a log score. Tags count from 0,
// and the number `tags` itself is the boundary: START in a context, else STOP.
func NewTransitions(order, tags int, compute func(earlier, previous, tag int) float64) *Transitions {
	t := &Transitions{order: order, boundary: int32(tags), compute: compute}
	if order < 3 {
		t.first = t.boundary
	}
	pairs := (tags + 1) * (tags + 1)
	width := int(t.boundary + 1 - t.first)
	slots := 1
	for slots < pairs && 2*slots*(width+1) <= memoScores {
		slots *= 2
	}
	t.slots = make([]memoSlot, slots)
	t.scores = make([]float64, 0, min(slots, pairs)*width)
	return t
}

// Score returns the log score of tag after earlier and previous.
func (t *Transitions) Score(earlier, previous, tag int32) float64 {
	slot, pair := t.slot(previous, tag)
	if slot.pair != pair {
		t.claim(slot, pair)
	}
	score := &t.scores[slot.row+earlier]
	if *score == unasked {
		*score = t.compute(int(earlier), int(previous), int(tag))
	}
	return *score
}

func (t *Transitions) slot(previous, tag int32) (slot *memoSlot, pair int32) {
	pair = 1 + previous*(t.boundary+1) + tag
	return &t.slots[int(pair)&(len(t.slots)-1)], pair
}

// claim gives a slot's row to a pair. Rows are laid out as they are first
// needed, which keeps the common ones close together.
func (t *Transitions) claim(slot *memoSlot, pair int32) {
	if slot.pair == 0 {
		slot.row = int32(len(t.scores)) - t.first
		t.scores = t.scores[:slot.row+t.boundary+1]
	}
	slot.pair = pair
	fill(t.scores[slot.row+t.first:slot.row+t.boundary+1], unasked)
}
