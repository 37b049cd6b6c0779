// Package intern numbers strings with an open-addressed hash table. In
// WebAssembly it builds and looks up several times faster than a Go map.
package intern

// Table gives each distinct string the next number from 0. The zero value is empty.
type Table struct {
	// Strings lists the strings by number.
	Strings []string
	slots   []slot
}

type slot struct {
	hash   uint32
	number int32 // plus one; 0 when empty
}

// Of returns a table that numbers the distinct strings in the order given.
func Of(strings []string) *Table {
	t := &Table{Strings: strings}
	t.rebuild()
	return t
}

// Find returns the number of s, or -1.
func (t *Table) Find(s string) int {
	if len(t.slots) == 0 {
		return -1
	}
	h, mask := hash(s), uint32(len(t.slots)-1)
	for i := h & mask; ; i = (i + 1) & mask {
		slot := t.slots[i]
		if slot.number == 0 || slot.hash == h && t.Strings[slot.number-1] == s {
			return int(slot.number) - 1
		}
	}
}

// Add returns the number of s, giving it one if it is new.
func (t *Table) Add(s string) int {
	if number := t.Find(s); number >= 0 {
		return number
	}
	t.Strings = append(t.Strings, s)
	if 2*len(t.Strings) > len(t.slots) {
		t.rebuild()
	} else {
		t.place(len(t.Strings) - 1)
	}
	return len(t.Strings) - 1
}

// Clear empties the table and keeps its memory.
func (t *Table) Clear() {
	clear(t.slots)
	clear(t.Strings)
	t.Strings = t.Strings[:0]
}

func (t *Table) rebuild() {
	size := 256
	for size < 3*len(t.Strings) {
		size *= 2
	}
	t.slots = make([]slot, size)
	for number := range t.Strings {
		t.place(number)
	}
}

func (t *Table) place(number int) {
	h, mask := hash(t.Strings[number]), uint32(len(t.slots)-1)
	i := h & mask
	for t.slots[i].number != 0 {
		i = (i + 1) & mask
	}
	t.slots[i] = slot{h, int32(number + 1)}
}

// hash is FNV-1a, with the high half folded into the low bits that pick a slot.
func hash(s string) uint32 {
	h := uint64(14695981039346656037)
	for i := range len(s) {
		h = (h ^ uint64(s[i])) * 1099511628211
	}
	return uint32(h ^ h>>32)
}
