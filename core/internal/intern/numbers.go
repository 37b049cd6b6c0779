package intern

// Numbers is Table for 64-bit keys. The zero value is empty.
type Numbers struct {
	// Keys lists the keys by number.
	Keys  []uint64
	slots []numberSlot
}

type numberSlot struct {
	key    uint64
	number int // plus one; 0 when empty
}

// Find returns the number of key, or -1.
func (n *Numbers) Find(key uint64) int {
	if len(n.slots) == 0 {
		return -1
	}
	return n.slot(key).number - 1
}

// Add returns the number of key, giving it one if it is new.
func (n *Numbers) Add(key uint64) int {
	if 2*len(n.Keys) >= len(n.slots) {
		n.slots = make([]numberSlot, max(256, 2*len(n.slots)))
		for number, old := range n.Keys {
			*n.slot(old) = numberSlot{old, number + 1}
		}
	}
	slot := n.slot(key)
	if slot.number == 0 {
		n.Keys = append(n.Keys, key)
		*slot = numberSlot{key, len(n.Keys)}
	}
	return slot.number - 1
}

// slot returns the slot that holds key, or the empty one where it belongs.
func (n *Numbers) slot(key uint64) *numberSlot {
	for i := (key ^ key>>29) * 0x9e3779b97f4a7c15 >> 32; ; i++ {
		if slot := &n.slots[int(i)&(len(n.slots)-1)]; slot.number == 0 || slot.key == key {
			return slot
		}
	}
}
