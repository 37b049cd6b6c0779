package corpus

import (
	"fmt"
	"slices"
)

const (
	noTag    = "_"
	docStart = "-DOCSTART-"
)

// reader holds what every format shares while one file is read.
type reader struct {
	Report
	builder
	options Options
	text    string
	format  format
	ledger  *ledger
	err     error // why the file cannot be used

	isOtherKind bool     // err says that this is no corpus at all
	noteKinds   []string // for each note, what it has in common with others like it

	header   *header // set for a table
	tagsFile *reader // set for the words file of a pair

	otherColumn    string // the tag column that was not chosen, if there are two
	tabbed         bool   // tabs divide the fields, so this is not prose
	afterTag       shapes // the fields after the tag in a space-separated file
	hasExtraFields bool   // a CoNLL-U Plus file declared more than ten
	tagsAreNamed   bool   // a key says that the tags are tags
	lostTokens     int    // on bad lines
	goodLines      int
	lastGoodLine   int
	emptyTags      int
	firstBad       error
}

func (r *reader) read() error {
	if r.Format == formatPaired && r.tagsFile == nil {
		return nil // a tags file is read with its words file
	}
	r.openLedger()
	if err := r.format.read(r); err != nil {
		return err
	}
	r.endSentence()
	for i := range r.sentences {
		r.sentences[i].File = r.File
	}
	r.Sentences = len(r.sentences)
	return r.verdict()
}

// add takes a token, or counts its line as bad.
func (r *reader) add(line int, word, tag string) {
	if !r.accepts(line, word, tag) {
		return
	}
	r.ledger.pay(line, word, tag)
	r.take(line, word, tag)
}

// take is add for a token that is already checked and paid for.
func (r *reader) take(line int, word, tag string) {
	r.push(line, word, tag)
	r.Tokens++
	if line != r.lastGoodLine {
		r.goodLines++
		r.lastGoodLine = line
	}
}

func (r *reader) accepts(line int, word, tag string) bool {
	switch {
	case word == "":
		r.bad(line, "the word is missing")
	case tag == "":
		r.emptyTags++
		r.bad(line, "%s has no tag", quote(word))
	case tag == noTag && !r.options.Untagged:
		r.emptyTags++
		r.bad(line, "%s has no tag, only _", quote(word))
	default:
		return true
	}
	return false
}

// bad counts a bad line. Reading goes on even without SkipBad, because one bad line
// and a file of them need different advice.
func (r *reader) bad(line int, format string, args ...any) {
	r.Skipped++
	r.lostTokens++ // the caller adds any others on the line
	r.ledger.writeOff(line)
	if r.firstBad == nil {
		r.firstBad = r.errorf(line, format, args...)
	}
}

func (r *reader) errorf(line int, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s", r.File, line, fmt.Sprintf(format, args...))
}

func (r *reader) notef(format string, args ...any) {
	r.noteAs(format, format, args...)
}

func (r *reader) noteAs(kind, format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
	r.noteKinds = append(r.noteKinds, kind)
}

// isFirst reports whether there is no note of this kind yet.
func (r *reader) isFirst(kind string) bool { return !slices.Contains(r.noteKinds, kind) }

// divideUnmarked finds sentences in a file that marked none.
func (r *reader) divideUnmarked() {
	if len(r.sentences) > 0 || len(r.open.Words) == 0 {
		return
	}
	r.cutAtStops()
	if len(r.sentences) > 1 {
		r.notef("no blank line or sentence column divides the sentences, so they were divided after . ! and ?")
	} else {
		r.notef("no blank line, sentence column or full stop divides the words, so they are one sentence")
	}
}

func theOther(column string) string {
	if column == "upos" {
		return "xpos"
	}
	return "upos"
}
