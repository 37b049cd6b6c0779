package core

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/charset"
	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/dictionary"
)

// heaviest bounds a listed tag's weight.
const heaviest = 1000

// ListedWord gives a word tags, whether or not the corpus has it with them. The
// accurate preset reads it.
type ListedWord struct {
	Word string
	Tags []string
	// Only takes away the other tags that the corpus gives the word.
	Only bool
	// Weights, from 1 to 1000, say how likely each tag is beside the others. They are for
	// a general dictionary, which may be incomplete, so the word's spelling can still add tags.
	Weights []int
}

// ReadWordList reads lines of a word and then its tags; see docs/models.md.
func ReadWordList(data []byte) ([]ListedWord, error) {
	text, _, _, err := charset.Decode(data, "")
	if err != nil {
		return nil, err
	}
	var list []ListedWord
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	for i, line := range strings.Split(text, "\n") {
		cells := wordListCells(line)
		if len(cells) == 0 || cells[0] == "#" {
			continue
		}
		listed := ListedWord{Word: cells[0], Tags: cells[1:]}
		if len(listed.Tags) > 0 && listed.Tags[0] == "=" {
			listed.Only = true
			listed.Tags = listed.Tags[1:]
		}
		if len(listed.Tags) == 0 {
			return nil, fmt.Errorf("line %d: %.40q has no tags: write the word and then its tags, as in \"bark NN VB\"", i+1, listed.Word)
		}
		list = append(list, listed)
	}
	if len(list) == 0 {
		return nil, errors.New("the word list has no words")
	}
	return list, nil
}

// wordListCells splits a line at spaces, or as a spreadsheet does at tabs, commas or semicolons.
func wordListCells(line string) []string {
	line = strings.TrimSpace(line)
	cells := strings.Fields(line)
	word, tags, hasTab := strings.Cut(line, "\t")
	if hasTab && !strings.HasPrefix(line, "# ") {
		return append([]string{strings.TrimSpace(word)}, strings.Fields(tags)...)
	}
	isSeparator := func(r rune) bool { return r == ',' || r == ';' }
	if len(cells) == 0 || len(cells) > 1 && !hasSeparatedTags(cells[0]) {
		return cells
	}
	cells = nil
	for _, cell := range strings.FieldsFunc(line, isSeparator) {
		cells = append(cells, strings.Fields(strings.Trim(cell, `" `))...)
	}
	return cells
}

// hasSeparatedTags tells "bark,NN VB" and "bark, NN" from the words "," and "1,000".
func hasSeparatedTags(first string) bool {
	at := strings.IndexAny(first, ",;")
	return at > 0 && !counts.HasDigit(first[at:])
}

// newDictionary numbers a list's tags. The lines of a word that is listed twice are joined.
func newDictionary(list []ListedWord, tags []string) (*dictionary.Dictionary, error) {
	weights := map[string]map[int32]int32{}
	scopes := map[string]dictionary.Scope{}
	for _, listed := range list {
		if err := listed.check(); err != nil {
			return nil, err
		}
		word := counts.Fold(listed.Word)
		if weights[word] == nil {
			weights[word] = map[int32]int32{}
		}
		numbers, err := tagNumbers(listed.Tags, tags)
		if err != nil {
			return nil, fmt.Errorf("the word list gives %.40q %w", listed.Word, err)
		}
		for i, tag := range numbers {
			weights[word][tag] = 1
			if listed.Weights != nil {
				weights[word][tag] = int32(listed.Weights[i])
			}
		}
		scopes[word] = max(scopes[word], listed.scope())
	}
	entries := map[string]dictionary.Entry{}
	for word, byTag := range weights {
		entry := dictionary.Entry{Tags: slices.Sorted(maps.Keys(byTag)), Scope: scopes[word]}
		for _, tag := range entry.Tags {
			entry.Weights = append(entry.Weights, byTag[tag])
		}
		entries[word] = entry
	}
	return dictionary.New(entries), nil
}

func (l ListedWord) check() error {
	outOfRange := func(weight int) bool { return weight < 1 || weight > heaviest }
	switch {
	case l.Word == "" || len(l.Tags) == 0:
		return fmt.Errorf("the word list has %.40q without tags", cmp.Or(l.Word, "an empty word"))
	case l.Weights != nil && (len(l.Weights) != len(l.Tags) || slices.ContainsFunc(l.Weights, outOfRange)):
		return fmt.Errorf("the word list must give each tag of %.40q a weight from 1 to %d, or give no weights", l.Word, heaviest)
	}
	return nil
}

func (l ListedWord) scope() dictionary.Scope {
	switch {
	case l.Only:
		return dictionary.Only
	case l.Weights != nil:
		return dictionary.OrGuessed
	}
	return dictionary.OrSeen
}

// tagNumbers finds names among a corpus's sorted tags.
func tagNumbers(names, tags []string) ([]int32, error) {
	const shown = 60
	numbers := make([]int32, len(names))
	for i, name := range names {
		number, found := slices.BinarySearch(tags, counts.Precomposed(name))
		if !found {
			known := strings.Join(tags[:min(shown, len(tags))], " ")
			return nil, fmt.Errorf("the tag %.40q, which the corpus lacks. Its tags are: %s", name, known)
		}
		numbers[i] = int32(number)
	}
	return numbers, nil
}
