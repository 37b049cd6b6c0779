package core_test

import "testing"

func TestOnlyAProbabilityIsLabelledP(t *testing.T) {
	for _, c := range []struct{ model, settings, word, tag, want string }{
		{"en-penn", "preset=bigram", "quopped", "VBD", "P(quopped | VBD)"},
		{"en-penn", "preset=trigram", "said", "VBD", "P(said | VBD)"},
		{"ice-cream", "", "3", "HOT", "P(3 | HOT)"},
		{"en-penn", "preset=baseline", "quopped", "VBD", "score(quopped | VBD)"},
		{"en-penn", "preset=trigram", "quopped", "VBD", "score(quopped | VBD)"},
		{"en-penn", "preset=trigram unknown=longest-suffix", "quopped", "VBD", "score(quopped | VBD)"},
		{"en-penn", "preset=accurate", "quopped", "VBD", "score(quopped | VBD)"},
	} {
		cell := must(shipped(t, c.model, c.settings).Inspect([]string{c.word}, 0, c.tag))
		if cell.Emission.Label != c.want {
			t.Errorf("%s: got %s, want %s", c.settings, cell.Emission.Label, c.want)
		}
	}
}
