// Package intern numbers strings and integers with open-addressed hash tables.
// In WebAssembly they build and look up several times faster than a Go map.
package intern

// Table gives each distinct string the next number from 0. The zero value is empty.
type Table struct {
	// Strings lists the strings by number.
	Strings []string
	numbers Numbers
}

// Of returns a table that numbers distinct strings in the order given.
func Of(strings []string) *Table {
	t := &Table{Strings: strings}
	t.numbers.Reserve(len(strings))
	for _, s := range strings {
		key, _ := t.find(s)
		t.numbers.Add(key)
	}
	return t
}

// Find returns the number of s, or -1.
func (t *Table) Find(s string) int {
	_, number := t.find(s)
	return number
}

// find returns the number of s, and the key that s has or would get: its
// fingerprint, or the next one up if another long string has that.
func (t *Table) find(s string) (key uint64, number int) {
	for key = Fingerprint(s); ; key = (key + 1) | hashed {
		number = t.numbers.Find(key)
		if number < 0 || key&hashed == 0 || t.Strings[number] == s {
			return key, number
		}
	}
}

// Add returns the number of s, giving it one if it is new.
func (t *Table) Add(s string) int {
	key, number := t.find(s)
	if number < 0 {
		t.Strings = append(t.Strings, s)
		number = t.numbers.Add(key)
	}
	return number
}

// hashed marks a fingerprint that other strings may share.
const hashed = 1 << 63

// Fingerprint packs a string of under 8 bytes into a number of its own, and
// hashes a longer one. It reads several bytes at once, which is quicker than a loop.
func Fingerprint(s string) uint64 {
	n := uint64(len(s))
	switch {
	case n >= 8:
		h := Mix(seed+n, load64(s))
		for ; len(s) > 16; s = s[8:] {
			h = Mix(h, load64(s[8:]))
		}
		return Mix(h, load64(s[len(s)-8:])) | hashed
	case n >= 4:
		return n<<56 | load32(s) | load32(s[n-4:])<<(8*(n-4)&63)
	case n >= 1:
		return n<<56 | uint64(s[0]) | uint64(s[n/2])<<8 | uint64(s[n-1])<<16
	}
	return 0
}

// PackedBits is how many bits of its second number Pack uses.
const PackedBits = 61

// Pack turns a string of under 16 bytes into two numbers that no other string has.
func Pack(s string) (head, tail uint64, fits bool) {
	n := uint64(len(s))
	switch {
	case n >= 16:
		return 0, 16 << 56, false
	case n >= 8:
		return load64(s), n<<56 | load64(s[n-8:])>>8, true
	case n >= 4:
		return load32(s) | load32(s[n-4:])<<32, n << 56, true
	case n >= 1:
		return uint64(s[0]) | uint64(s[n/2])<<8 | uint64(s[n-1])<<16, n << 56, true
	}
	return 0, 0, true
}

// Mix folds a value into a hash.
func Mix(hash, value uint64) uint64 {
	hash = (hash ^ value) * 0x9e3779b97f4a7c15
	return hash ^ hash>>32
}

func load32(s string) uint64 {
	return uint64(uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24)
}

func load64(s string) uint64 { return load32(s) | load32(s[4:])<<32 }
