common.labelled: "{label}: {text}"
common.more-warnings: "More warnings, which taryfy check lists: {list}.\n"
common.no-such-file: no such file or folder
common.permission-denied: permission denied
common.warning: "warning: {text}"
