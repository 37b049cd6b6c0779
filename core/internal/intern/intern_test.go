package intern

import (
	"testing"

	"pgregory.net/rapid"
)

func TestTableAgreesWithAMap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var table Table
		numbers := map[string]int{}
		// Few letters, the zero byte among them, make strings that differ in one place.
		for _, s := range rapid.SliceOfN(rapid.StringOfN(rapid.RuneFrom([]rune("ab\x00")), 0, 26, -1), 0, 400).Draw(t, "strings") {
			want, known := numbers[s]
			if (table.Find(s) >= 0) != known {
				t.Fatalf("%q is found as %d", s, table.Find(s))
			}
			if !known {
				want, numbers[s] = len(numbers), len(numbers)
			}
			if got := table.Add(s); got != want {
				t.Fatalf("%q is numbered %d, want %d", s, got, want)
			}
		}
	})
}

func TestStringsThatShareAFingerprintStayApart(t *testing.T) {
	const first = "abcdefghijklmnop"
	// The second half is chosen to cancel the difference in the first.
	second := []byte("zbcdefgh")
	for tail, i := Mix(seed+16, load64(first))^load64(first[8:])^Mix(seed+16, load64("zbcdefgh")), 0; i < 8; i++ {
		second = append(second, byte(tail>>(8*i)))
	}
	table := Of([]string{first, string(second)})
	if Fingerprint(first) != Fingerprint(string(second)) || table.Find(first) != 0 || table.Find(string(second)) != 1 {
		t.Errorf("found as %d and %d", table.Find(first), table.Find(string(second)))
	}
}
