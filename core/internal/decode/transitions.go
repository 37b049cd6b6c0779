package decode

// memoSlots bounds the memo, so nothing is sized tags³. Up to 63 tags every
// trigram has a slot to itself; beyond that, trigrams evict each other.
const memoSlots = 1 << 18

// Transitions remembers the log transition scores that decoding has asked for.
type Transitions struct {
	order    int
	boundary int32
	compute  func(earlier, previous, tag int) float64
	memo     []memoSlot
}

type memoSlot struct {
	key   int // 0 when empty
	score float64
}

// NewTransitions wraps a function from tags to a log score. Tags count from 0,
// and the number `tags` itself is the boundary: START in a context, else STOP.
func NewTransitions(order, tags int, compute func(earlier, previous, tag int) float64) *Transitions {
	ngrams := (tags + 1) * (tags + 1)
	if order == 3 {
		ngrams *= tags + 1
	}
	slots := 1
	for slots < min(ngrams, memoSlots) {
		slots *= 2
	}
	return &Transitions{order: order, boundary: int32(tags), compute: compute, memo: make([]memoSlot, slots)}
}

// Score returns the log score of tag after earlier and previous.
func (t *Transitions) Score(earlier, previous, tag int32) float64 {
	key := t.row(earlier, previous) + int(tag)
	slot := &t.memo[key&(len(t.memo)-1)]
	if slot.key != key {
		*slot = memoSlot{key, t.compute(int(earlier), int(previous), int(tag))}
	}
	return slot.score
}

// row returns the memo key of tag 0 in a context; the other tags follow it.
func (t *Transitions) row(earlier, previous int32) int {
	size := int(t.boundary) + 1
	return 1 + (int(earlier)*size+int(previous))*size
}
