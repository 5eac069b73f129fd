SELECT concat('`', algorithm, '`') AS algorithm,
       format_number(count(*), 0) AS `instances where it applies`,
       format_number(avg(ratio_to_best_bound), 3) AS mean,
       format_number(max(ratio_to_best_bound), 3) AS worst
FROM versus_best
WHERE status = 'ok'
GROUP BY versus_best.algorithm
ORDER BY count(*) DESC, avg(ratio_to_best_bound)
