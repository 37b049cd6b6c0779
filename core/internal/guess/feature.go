package guess

import (
	"fmt"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/intern"
)

// A feature is a kind, then its parts, with a tab between each. Model files
// store weights under these names, so a name must never change its meaning.
const (
	casing      = 'c'
	suffix      = 's'
	casedSuffix = 'k'
	prefix      = 'p'
	shape       = 'h'
	length      = 'n'
	contains    = 'd'
	otherCasing = 'o'
	otherTag    = 't'
	withEnding  = 'a'
	lessEnding  = 'r'
	lastPart    = 'l'
	seenAs      = 'w'
	seenTimes   = 'x'
	seenSuffix  = 'y'

	unlisted     = 'u'
	listedAs     = 'e'
	listedMostly = 'm'
	listedSuffix = 'z'
)

// unseen stands for the tag of a word that is not in the lexicon.
const unseen = "unseen"

// feature is a kind with up to three parts.
type feature struct {
	kind  byte
	parts [3]string
}

// key stands for the feature in look-ups, so that tagging builds no names.
func (f *feature) key() uint64 {
	key := intern.Mix(uint64(f.kind)<<32, intern.Fingerprint(f.parts[0]))
	if f.parts[1] != "" || f.parts[2] != "" {
		key = intern.Mix(key, intern.Fingerprint(f.parts[1]))
		key = intern.Mix(key, intern.Fingerprint(f.parts[2]))
	}
	return key
}

func (f *feature) name() string {
	return strings.TrimRight(string(rune(f.kind))+"\t"+strings.Join(f.parts[:], "\t"), "\t")
}

// parse undoes name, which is not empty.
func parse(name string) (f feature) {
	f.kind = name[0]
	name = name[min(2, len(name)):]
	f.parts[0], name, _ = strings.Cut(name, "\t")
	f.parts[1], f.parts[2], _ = strings.Cut(name, "\t")
	return f
}

// Check refuses names that training cannot give, since many of those could share one key.
func Check(names []string) error {
	for _, name := range names {
		f := parse(name)
		malformed := len(name) > 1 && (name[1] != '\t' || name[len(name)-1] == '\t')
		if malformed || f.parts[1] == "" && f.parts[2] != "" {
			return fmt.Errorf("%.40q is not the name of a feature", name)
		}
	}
	return nil
}

// describe puts the feature into words.
func (f *feature) describe() string {
	words := map[byte]string{
		casing:      "is $",
		suffix:      "ends in “$”",
		casedSuffix: "is $ and ends in “$”",
		prefix:      "begins with “$”",
		shape:       "has the shape $",
		length:      "has length $",
		contains:    "contains $",
		otherCasing: "is $, and in $ it is mostly $",
		otherTag:    "is $, and in lower case it can be $",
		withEnding:  "with -$ added it is mostly $",
		lessEnding:  "without -$ it can be $",
		lastPart:    "ends in a word that is mostly $",
		seenAs:      "is $ and was seen as $",
		seenTimes:   "was seen $, mostly as $",
		seenSuffix:  "ends in “$” and was seen mostly as $",

		unlisted:     "is $ and not in the dictionary",
		listedAs:     "is in the dictionary as $, with weight $",
		listedSuffix: "ends in “$”, and in the dictionary it is mostly $",
		listedMostly: "is $, and in the dictionary it is mostly $",
	}[f.kind]
	pieces := strings.Split(words, "$")
	for i, piece := range pieces[1:] {
		pieces[i+1] = f.parts[i] + piece
	}
	return strings.Replace(strings.Join(pieces, ""), "mostly "+unseen, unseen, 1)
}
