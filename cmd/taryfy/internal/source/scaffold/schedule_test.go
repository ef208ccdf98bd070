package scaffold

import (
	"os"
	"path/filepath"
	"testing"

	"gopkg.in/yaml.v3"
)

// GitHub turns off an idle repository's scheduled workflow as a whole, pushes included.
func TestPublishingOnPushOutlivesTheSchedule(t *testing.T) {
	var onPush, onSchedule int
	for _, file := range must(filepath.Glob("site/.github/workflows/*.yml")) {
		var workflow struct{ On map[string]any }
		succeed(yaml.Unmarshal(must(os.ReadFile(file)), &workflow))
		_, dispatched := workflow.On["workflow_dispatch"]
		if workflow.On["schedule"] != nil {
			onSchedule++
		} else if workflow.On["push"] != nil && dispatched {
			onPush++
		}
	}
	if onPush != 1 || onSchedule != 1 {
		t.Errorf("workflows on a schedule: %d; on a push or a dispatch, with no schedule: %d", onSchedule, onPush)
	}
}
