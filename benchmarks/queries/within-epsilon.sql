SELECT CASE WHEN grouping(outcome) = 1 THEN 'All' ELSE outcome END AS outcome,
       count(*) AS instances,
       format_string('%.1f%%', 100D * count(*) / (SELECT count(*) FROM results)) AS share,
       format_number(max(ratio), 3) AS `worst ratio`
FROM (SELECT ratio,
             IF(guarantee IS NULL, 'Not proven', concat('Proven, branch `', branch, '`')) AS outcome
      FROM results)
GROUP BY ROLLUP (outcome)
ORDER BY instances DESC, 1
