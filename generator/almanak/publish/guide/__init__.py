"""The guide and the foreword: Markdown files under `content/`, for the site and the books."""
