package intern

import (
	"math/rand/v2"
	"slices"
)

// seed differs from run to run, so that no file can be made whose keys all collide. No result depends on it.
var seed = rand.Uint64()

// Spread scatters keys, in its high bits, to choose their slots.
func Spread(key uint64) uint64 { return Mix(seed, key) * 0x9e3779b97f4a7c15 }

// Numbers is Table for 64-bit keys. The zero value is empty.
type Numbers struct {
	// Keys lists the keys by number.
	Keys []uint64
	// slots hold numbers plus one. They are small so that the table stays in the processor's cache.
	slots []int32
}

// Find returns the number of key, or -1.
func (n *Numbers) Find(key uint64) int {
	if len(n.slots) == 0 {
		return -1
	}
	return int(*n.slot(key)) - 1
}

// Add returns the number of key, giving it one if it is new.
func (n *Numbers) Add(key uint64) int {
	if 3*len(n.Keys) >= len(n.slots) {
		n.Reserve(len(n.Keys) + 1)
	}
	slot := n.slot(key)
	if *slot == 0 {
		n.Keys = append(n.Keys, key)
		*slot = int32(len(n.Keys))
	}
	return int(*slot) - 1
}

// Reserve makes room for that many keys in all.
func (n *Numbers) Reserve(keys int) {
	size := 256
	for size <= 3*keys {
		size *= 2
	}
	n.slots, n.Keys = make([]int32, size), slices.Grow(n.Keys, size/3+1-len(n.Keys))
	for number, key := range n.Keys {
		*n.slot(key) = int32(number + 1)
	}
}

// slot returns the slot that holds key, or the empty one where it belongs.
func (n *Numbers) slot(key uint64) *int32 {
	for i := int(Spread(key) >> 33); ; i++ {
		if slot := &n.slots[i&(len(n.slots)-1)]; *slot == 0 || n.Keys[*slot-1] == key {
			return slot
		}
	}
}
