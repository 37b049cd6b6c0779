package corpus

import (
	"slices"
	"strings"
	"testing"

	"github.com/tagtrellis/tagtrellis/core/internal/testcorpus"
)

func TestTreebankCounts(t *testing.T) {
	for name, want := range map[string]int{
		testcorpus.EWTTrain:   204577,
		testcorpus.EWTDev:     25147,
		testcorpus.GUMTrain:   129805,
		testcorpus.GUMDev:     18432,
		testcorpus.SpanishDev: 37154,
	} {
		_, reports := mustRead(t, Options{Column: "upos"}, string(testcorpus.Bytes(t, name)))
		if reports[0].Tokens != want || len(reports[0].Notes) > 0 {
			t.Errorf("%s: got %+v, want %d tokens", name, reports[0], want)
		}
	}
	wantError(t, Options{Column: "xpos"}, "a:", "choose the upos column", string(testcorpus.Bytes(t, testcorpus.SpanishDev)))
}

// Real words, such as addresses, quotation marks and "word" itself, must not upset a guess.
func TestTreebankInEveryFormat(t *testing.T) {
	treebank, _ := mustRead(t, Options{}, string(testcorpus.Bytes(t, testcorpus.EWTDev)))
	for _, layout := range layouts[:5] { // a pair does not mark its sentences
		for _, separator := range layout.separators {
			if got, _ := mustRead(t, Options{}, write(treebank, layout.format, separator)...); show(got) != show(treebank) {
				t.Errorf("%s with %q differs", layout.format, separator)
			}
			for few := range slices.Chunk(treebank, 20) {
				got, _, err := Read(files(write(few, layout.format, separator)...), Options{})
				if show(got) != show(few) {
					t.Errorf("%s with %q differs from line %d: %v", layout.format, separator, few[0].Lines[0], err)
				}
			}
		}
	}
}

func TestTreebankTextIsRefused(t *testing.T) {
	treebank, _ := mustRead(t, Options{}, string(testcorpus.Bytes(t, testcorpus.EWTDev)))
	for few := range slices.Chunk(treebank, 5) {
		var prose strings.Builder
		for _, s := range few {
			prose.WriteString(s.Text + "\n")
		}
		if got, _, err := Read(files(prose.String()), Options{SkipBad: true}); err == nil {
			t.Errorf("the raw text from line %d was read as %s", few[0].Lines[0], show(got))
		}
	}
}

// BenchmarkRead reads two million tokens in each format.
func BenchmarkRead(b *testing.B) {
	sentences := slices.Repeat(story, 2_000_000/(len(story[0].Words)+len(story[1].Words)))
	for _, layout := range layouts {
		b.Run(layout.format, func(b *testing.B) {
			corpus := files(write(sentences, layout.format, rune(layout.separators[0]))...)
			b.ReportAllocs()
			for b.Loop() {
				if _, _, err := Read(corpus, Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestTreebankInCourseFormats(t *testing.T) {
	treebank, _ := mustRead(t, Options{}, string(testcorpus.Bytes(t, testcorpus.EWTDev)))
	for name, writer := range map[string]func([]Sentence) []string{
		"equals":      templated("", "%s=%s ", "\n"),
		"alternating": templated("", "%s %s ", "\n"),
		"tag first":   templated("<s> <s>\n", "%[2]s %[1]s\n", ""),
		"boundaries":  templated("###/###\n", "%s/%s\n", ""),
		"id lines":    templated("s-N°\n", "%s\t%s\n", "\n"),
		"speakers":    templated("A.N°: ", "%s/%s ", "\n"),
		"wrappers":    templated("<Sentence id=N°>\n", "%s_%s ", "\n</Sentence>\n"),
		"JSON Lines":  jsonLines,
	} {
		for few := range slices.Chunk(treebank, 20) {
			if got, _, err := Read(files(writer(few)...), Options{}); show(got) != show(few) {
				t.Errorf("%s differs from line %d: %v", name, few[0].Lines[0], err)
			}
		}
	}
}
