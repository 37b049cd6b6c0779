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
	// A slot's low bits hold a number plus one. Its spare bits hold some of the key's hash,
	// so that a search seldom waits for Keys to come from memory only to find another key there.
	slots []uint32
}

// Find returns the number of key, or -1.
func (n *Numbers) Find(key uint64) int {
	if len(n.slots) == 0 {
		return -1
	}
	slot, _ := n.slot(key)
	return n.numberIn(*slot)
}

// Add returns the number of key, giving it one if it is new.
func (n *Numbers) Add(key uint64) int {
	if 2*len(n.Keys) >= len(n.slots) {
		n.Reserve(len(n.Keys) + 1)
	}
	slot, mark := n.slot(key)
	if *slot == 0 {
		n.Keys = append(n.Keys, key)
		*slot = mark | uint32(len(n.Keys))
	}
	return n.numberIn(*slot)
}

// Reserve makes room for that many keys in all.
func (n *Numbers) Reserve(keys int) {
	size := 256
	for size <= 2*keys {
		size *= 2
	}
	n.slots = make([]uint32, size)
	n.Keys = slices.Grow(n.Keys, keys-len(n.Keys))
	for number, key := range n.Keys {
		slot, mark := n.slot(key)
		*slot = mark | uint32(number+1)
	}
}

func (n *Numbers) numberIn(slot uint32) int { return int(slot)&(len(n.slots)-1) - 1 }

// slot returns the slot that holds key, or the empty one where it belongs, and the key's spare bits.
func (n *Numbers) slot(key uint64) (slot *uint32, mark uint32) {
	lowBits := uint32(len(n.slots) - 1)
	hash := uint32(Spread(key) >> 32)
	mark = hash &^ lowBits
	for i := hash; ; i++ {
		slot = &n.slots[i&lowBits]
		if *slot == 0 || *slot&^lowBits == mark && n.Keys[*slot&lowBits-1] == key {
			return slot, mark
		}
	}
}
