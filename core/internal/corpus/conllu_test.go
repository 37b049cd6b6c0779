package corpus

import (
	"slices"
	"testing"
)

func TestRangeLinesAreKept(t *testing.T) {
	text := owlsHoot + "\n" + conlluLine("1-2", "Foglifts", "_", "_") + fogLifts
	sentences, _ := mustRead(t, Options{}, text)
	want := []Multiword{{Form: "Foglifts", First: 0, Last: 1}}
	if sentences[0].Multiwords != nil || !slices.Equal(sentences[1].Multiwords, want) {
		t.Errorf("got %+v", sentences)
	}
}
