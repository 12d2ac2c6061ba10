title: Exhibits
lacking: "{title}: not worked out"
needs: What the case would have to give
