package corpus

import (
	"fmt"
	"strings"
)

// verdict decides whether what was read can be trusted. It advises skipping only where that will work.
func (r *reader) verdict() error {
	if err := r.checkPlausible(); err != nil {
		return r.notCorpus(err)
	}
	switch {
	case r.emptyTags > r.goodLines && r.otherColumn != "":
		return fmt.Errorf("%w; the %s column is empty on most or all lines: choose the %s column", r.firstBad, r.options.Column, r.otherColumn)
	case r.Skipped > r.goodLines:
		return r.notCorpus(fmt.Errorf("%w; read as %s, %d of %d lines are bad, too many to skip: check that the file is tagged",
			r.firstBad, r.Format, r.Skipped, r.Skipped+r.goodLines))
	case r.lostTokens > r.Tokens:
		return fmt.Errorf("%w; the bad lines hold %s, too many to skip: fix them", r.firstBad, r.lostShare())
	case r.Skipped == 1 && !r.options.SkipBad:
		return fmt.Errorf("%w; fix the line, or choose to skip bad lines", r.firstBad)
	case r.Skipped > 1 && !r.options.SkipBad:
		return fmt.Errorf("%w; fix this and %d more, or choose to skip bad lines", r.firstBad, r.Skipped-1)
	case r.Tokens == 0:
		return r.notCorpus(r.errorf(1, "there are no tokens; give a file of tagged words"))
	case r.Skipped > 0:
		r.notef("the first bad line skipped was %v", r.firstBad)
	}
	r.noteOddities()
	return r.checkLedger()
}

// noteLoss says how much was skipped. A line may be a word or a paragraph, so lines do not tell.
func (r *reader) noteLoss() {
	if r.Skipped > 0 {
		r.notef("skipping lost %s", r.lostShare())
	}
}

func (r *reader) lostShare() string {
	all := r.lostTokens + r.Tokens
	percent := fmt.Sprintf("%.1f", 100*float64(r.lostTokens)/float64(all))
	if percent == "0.0" {
		percent = "under 0.1"
	}
	return fmt.Sprintf("%d of %d tokens (%s%%)", r.lostTokens, all, strings.TrimSuffix(percent, ".0"))
}

// notCorpus marks an error as meaning that the file is of another kind, not a corpus with faults.
func (r *reader) notCorpus(err error) error {
	r.isOtherKind = true
	return err
}
